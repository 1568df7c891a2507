import { toNumber } from '../../base/arithmetic/numeral';
import type { Fault } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import { capitalise, countOf, listOf } from '../../base/words/words';
import { DEFAULT_TRAITS, NUMBER_FIELDS, type NumberField } from '../../model/species-fields';
import { describeUnmatched, suggestedFirst } from '../names/name-lists';
import { headingOf, textOf } from '../tables/sheet';
import { isAssumedCost } from './assumed-costs';
import type { ExtendedSheet } from './derived-columns';
import { FIELDS, givesField, type Wanted } from './mapping';
import type { Preview } from './preview';

type Table = Omit<Preview, 'notices'>;

const MOST_NAMED = 20;
const SHOWN_ONLY = ['name', 'family', 'order'];

/** The columns of the file that one of the table stands for, as the user would know them. */
function nameColumn({ mapping, headers }: Table, { rows, sources }: ExtendedSheet, column: number): string {
  const nameOwn = (own: number): string => {
    if (textOf(rows[mapping.headerRow], own) === '') return `column ${own + 1}`;
    const isRepeated = headers.filter((header) => header === headers[own]).length > 1;
    return isRepeated ? `${quoted(headers[own])} (column ${own + 1})` : quoted(headers[own]);
  };
  return (sources.get(column) ?? [column]).map(nameOwn).join(' with ');
}

/** Says how the columns were read, unless their headings leave no doubt. */
export function describeColumns(table: Table, read: ExtendedSheet): Notice[] {
  const { mapping, headers, sheets } = table;
  const { columns, sheet, headerRow, other = [] } = mapping;
  const { rows, sources } = read;
  const describe = (column: number): string => nameColumn(table, read, column);
  const guessed = FIELDS.flatMap((field) => {
    const column = columns[field];
    if (field === 'name' || column === undefined) return [];
    if (field === 'extinction') return `The baseline is 1 − ${describe(column)}.`;
    return headingOf(headers[column] ?? '') === field
      ? []
      : `${capitalise(describe(column))} is read as ${field === 'category' ? 'the Red List category' : field}.`;
  });
  // An unheaded first column holds the row numbers of R or pandas.
  const isHeadedOrFilled = (column: number): boolean =>
    textOf(rows[headerRow], column) !== '' ||
    (column > 0 && rows.some((row, at) => at > headerRow && textOf(row, column) !== ''));
  const used = [...Object.values(columns), ...other].flatMap((column) => sources.get(column) ?? column);
  const unused = [...headers.keys()].filter(
    (column) =>
      !used.includes(column) &&
      !sources.has(column) &&
      isHeadedOrFilled(column) &&
      !isAssumedCost(headers[column]),
  );
  const sentences = [
    sheets.length > 1 && `The sheet ${quoted(sheets[sheet])} is read.`,
    ...guessed,
    other.length > 0 && `Kept for the figure: ${listed(other, describe, MOST_NAMED)}.`,
    unused.length > 0 && `Columns not used: ${listed(unused, describe, MOST_NAMED)}.`,
  ].filter(Boolean);
  return sentences.length === 0 ? [] : [{ code: 'table-columns', message: sentences.join(' ') }];
}

export function describeAbsent(fields: readonly NumberField[], absent: readonly string[]): Notice[] {
  if (fields.length === 0 || absent.length === 0) return [];
  const defaults = listOf(
    fields.map((field) => (field === 'cost' ? 'no cost' : `${field} ${DEFAULT_TRAITS[field]}`)),
  );
  const message = `${countOf(absent.length, 'species has', 'species have')} no row in the table and so ${defaults}: ${listOf(absent, MOST_NAMED)}.`;
  return [{ code: 'species-without-row', message }];
}

export function describeRows({ mapping, rows, unmatched, duplicates, absent }: Table): Notice[] {
  const notices: Notice[] = [];
  const note = (code: string, found: readonly unknown[], message: () => string): void => {
    if (found.length > 0) notices.push({ code, message: message() });
  };
  note('unmatched-names', unmatched, () => {
    const names = listed(
      suggestedFirst(unmatched),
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
  const fields = NUMBER_FIELDS.filter(
    // A category gives the baseline that a row lacks.
    (field) =>
      givesField(mapping.columns, field) && (field !== 'baseline' || mapping.columns.category === undefined),
  );
  notices.push(...describeAbsent(fields, absent));
  for (const field of fields) {
    const blank = rows.filter((row) => row[field] === undefined).map(({ name }) => name);
    const heading = mapping.columns[field] === undefined ? 'chance of extinction' : field;
    // What a missing cost comes to is the user's choice, and stands beside the answer.
    const outcome =
      field === 'cost'
        ? ''
        : `, and so ${heading === field ? '' : 'the baseline is '}${DEFAULT_TRAITS[field]},`;
    note(
      `blank-${field}`,
      blank,
      () => `The ${heading} is blank${outcome} for ${listOf(blank, MOST_NAMED)}.`,
    );
  }
  const harmed = rows.filter(
    ({ survival = DEFAULT_TRAITS.survival, baseline = DEFAULT_TRAITS.baseline }) =>
      toNumber(survival) < toNumber(baseline),
  );
  note('baseline-above-survival', harmed, () => {
    const names = listed(harmed, ({ name }) => name, MOST_NAMED);
    const check =
      mapping.columns.extinction === undefined
        ? 'survival and baseline are not swapped'
        : 'the chance of extinction is that without protection';
    return `Protection lowers the chance of survival of ${names}. Check that ${check}.`;
  });
  return notices;
}

export function findUselessTable(
  table: Table,
  sheet: ExtendedSheet,
  species: readonly string[],
  wanted: Wanted,
): Fault[] {
  const { mapping, rows, unmatched, headers, extinctionColumns } = table;
  const describe = (column: number): string => nameColumn(table, sheet, column);
  if (rows.length === 0) {
    const names =
      unmatched.length === 0
        ? 'It has no rows below its header'
        : `${capitalise(describe(mapping.columns.name))} has ${listed(suggestedFirst(unmatched), describeUnmatched)}`;
    const problem = `No name in the table matches a species of the network. ${names}.`;
    return [
      {
        code: 'no-species-matched',
        problem,
        remedy: `Use the names as the network has them: ${listed(species)}.`,
      },
    ];
  }
  const isGiven = FIELDS.some((field) => field !== 'name' && mapping.columns[field] !== undefined);
  // Ranks beside numbers that are not read must not pass for a table of costs or chances.
  const isScored = FIELDS.some(
    (field) => !SHOWN_ONLY.includes(field) && mapping.columns[field] !== undefined,
  );
  const isAllRead =
    isGiven && headers.length <= Object.keys(mapping.columns).length + (mapping.other?.length ?? 0);
  if (isScored || isAllRead || (wanted.mayBeList && extinctionColumns.length === 0)) return [];
  const own = [...headers.keys()].filter((column) => !sheet.sources.has(column));
  const problem = `No column holds cost, survival, baseline or status. The table has ${listed(own, describe, MOST_NAMED)}.`;
  const remedy =
    extinctionColumns.length > 0
      ? `If ${describe(extinctionColumns[0])} is the chance of extinction, have it read as 1 − baseline.`
      : 'Say which column is which, or use these words as headings.';
  return [{ code: 'no-columns', problem, remedy }];
}
