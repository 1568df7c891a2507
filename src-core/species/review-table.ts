import { countOf, listOf } from '../format/words';
import type { Fault } from '../notice/input-error';
import type { Notice } from '../notice/notice';
import { toNumber } from '../number/numeral';
import { DEFAULT_TRAITS } from '../problem/model';
import { headingOf, textOf, type Sheet } from '../read/table/sheet';
import { listed, quoted } from '../format/quoting';
import { NUMBER_FIELDS } from './cells';
import { isJoinedInto } from './derived-columns';
import { FIELDS } from './mapping';
import { describeUnmatched } from './name-lists';
import type { Preview } from './preview-table';

type Table = Omit<Preview, 'notices'>;

const MOST_NAMED = 20;

/** Says how the columns were read, unless their headings leave no doubt. */
export function describeColumns({ mapping, headers, sheets }: Table, { rows }: Sheet): Notice[] {
  const { columns, sheet, headerRow } = mapping;
  const used = FIELDS.flatMap((field) =>
    columns[field] === undefined ? [] : { field, header: headers[columns[field]] ?? '' },
  );
  const guessed = used.filter(({ field, header }) => field !== 'name' && headingOf(header) !== field);
  // An unheaded first column holds the row numbers of R or pandas.
  const isHeadedOrFilled = (column: number): boolean =>
    textOf(rows[headerRow], column) !== '' ||
    (column > 0 && rows.some((row, at) => at > headerRow && textOf(row, column) !== ''));
  const unused = [...headers.keys()].filter(
    (column) =>
      !Object.values(columns).includes(column) &&
      !used.some(({ header }) => isJoinedInto(header, headers[column])) &&
      isHeadedOrFilled(column),
  );
  const describe = (column: number): string =>
    headers.filter((header) => header === headers[column]).length > 1
      ? `${quoted(headers[column])} (column ${column + 1})`
      : quoted(headers[column]);
  const sentences = [
    sheets.length > 1 && `The sheet ${quoted(sheets[sheet])} is read.`,
    ...guessed.map(({ field, header }) => `${quoted(header)} is read as ${field}.`),
    unused.length > 0 && `Columns not used: ${listed(unused, describe, MOST_NAMED)}.`,
  ].filter(Boolean);
  return sentences.length === 0 ? [] : [{ code: 'table-columns', message: sentences.join(' ') }];
}

export function describeRows({ mapping, rows, unmatched, duplicates, absent }: Table): Notice[] {
  const notices: Notice[] = [];
  const note = (code: string, found: readonly unknown[], message: () => string): void => {
    if (found.length > 0) notices.push({ code, message: message() });
  };
  note('unmatched-names', unmatched, () => {
    const names = listed(
      unmatched,
      (row) => (row.name === '' ? `line ${row.line} (no name)` : describeUnmatched(row)),
      MOST_NAMED,
    );
    return `${countOf(unmatched.length, 'row of the table matches', 'rows of the table match')} no single species of the network and ${unmatched.length === 1 ? 'is' : 'are'} not used: ${names}.`;
  });
  note('duplicate-rows', duplicates, () => {
    const names = listed(
      duplicates,
      ({ name, lines }) => `${quoted(name)} (lines ${listed(lines)})`,
      MOST_NAMED,
    );
    return `The table has more than one row for ${names}. Each species counts once.`;
  });
  const fields = NUMBER_FIELDS.filter((field) => mapping.columns[field] !== undefined);
  note('species-without-row', fields.length > 0 ? absent : [], () => {
    const defaults = listOf(fields.map((field) => `${field} ${DEFAULT_TRAITS[field]}`));
    return `${countOf(absent.length, 'species has', 'species have')} no row in the table and so ${defaults}: ${listOf(absent, MOST_NAMED)}.`;
  });
  for (const field of fields) {
    const blank = rows.filter((row) => row[field] === undefined).map(({ name }) => name);
    note(
      `blank-${field}`,
      blank,
      () => `The ${field} is blank, and so ${DEFAULT_TRAITS[field]}, for ${listOf(blank, MOST_NAMED)}.`,
    );
  }
  const harmed = rows.filter(({ survival = '1', baseline = '0' }) => toNumber(survival) < toNumber(baseline));
  note('baseline-above-survival', harmed, () => {
    const names = listed(harmed, ({ name }) => name, MOST_NAMED);
    return `Protection lowers the chance of survival of ${names}. Check that survival and baseline are not swapped.`;
  });
  return notices;
}

export function findUselessTable(
  { mapping, rows, unmatched, headers }: Table,
  species: readonly string[],
): Fault[] {
  if (rows.length === 0) {
    const names =
      unmatched.length === 0
        ? 'It has no rows below its header'
        : `It has ${listed(unmatched, describeUnmatched)}`;
    const problem = `No name in the table matches a species of the network. ${names}.`;
    return [
      {
        code: 'no-species-matched',
        problem,
        remedy: `Use the names as the network has them: ${listed(species)}.`,
      },
    ];
  }
  if (FIELDS.some((field) => field !== 'name' && mapping.columns[field] !== undefined)) return [];
  const problem = `No column holds cost, survival, baseline or status. The table has ${listed(headers, quoted, MOST_NAMED)}.`;
  return [
    { code: 'no-columns', problem, remedy: 'Say which column is which, or use these words as headings.' },
  ];
}
