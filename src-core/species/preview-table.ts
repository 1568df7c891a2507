import { countOf, listOf } from '../format/words';
import type { Fault } from '../notice/input-error';
import type { Notice } from '../notice/notice';
import { toNumber } from '../number/numeral';
import { DEFAULT_TRAITS } from '../problem/model';
import { foreignFile } from '../read/foreign';
import { readDelimited } from '../read/table/delimited';
import { headingOf, textOf, type Sheet } from '../read/table/sheet';
import { mayBeWorkbook, readWorkbook } from '../read/table/workbook';
import { decode } from '../read/text/decode';
import { unpack } from '../read/text/unpack';
import { listed, quoted } from '../read/wording';
import type { SourceFile } from '../study/study';
import { NUMBER_FIELDS } from './cells';
import { DERIVED_HEADINGS, withDerivedColumns } from './derived-columns';
import { FIELDS, guessMapping, type Mapping } from './mapping';
import { NameIndex } from './match-names';
import { describeUnmatched } from './name-lists';
import { readRows, type Rows } from './read-rows';

export interface Preview extends Rows {
  readonly mapping: Mapping;
  /** Their names; a text file has one, with an empty name. */
  readonly sheets: readonly string[];
  /** By column; "Column 2" where there is no heading. */
  readonly headers: readonly string[];
  /** The first rows below the header. */
  readonly sample: readonly (readonly string[])[];
  readonly rowCount: number;
  /** Species of the network that have no row. */
  readonly absent: readonly string[];
}

const SAMPLE_ROWS = 8;
const MOST_NAMED = 20;

async function readSheets(
  { bytes }: SourceFile,
  species: readonly string[],
): Promise<{ sheets: Sheet[]; notices: Notice[] }> {
  if (mayBeWorkbook(bytes)) return { sheets: await readWorkbook(bytes), notices: [] };
  const { text, notices } = decode(bytes, species);
  return { sheets: [readDelimited(text)], notices };
}

/** Says how the columns were read, unless their headings leave no doubt. */
function describeColumns({
  mapping: { columns, sheet },
  headers,
  sheets,
}: Omit<Preview, 'notices'>): Notice[] {
  const used = FIELDS.flatMap((field) =>
    columns[field] === undefined ? [] : { field, header: headers[columns[field]] ?? '' },
  );
  const guessed = used.filter(({ field, header }) => field !== 'name' && headingOf(header) !== field);
  // A derived column is named after the columns that it joins.
  const usedWords = used.flatMap(({ header }) =>
    DERIVED_HEADINGS.includes(header) ? headingOf(header).split(' ') : [],
  );
  const unused = headers.filter(
    (header, column) =>
      !Object.values(columns).includes(column) &&
      !/^Column \d+$/.test(header) &&
      !usedWords.includes(headingOf(header)),
  );
  const sentences = [
    sheets.length > 1 && `The sheet ${quoted(sheets[sheet])} is read.`,
    ...guessed.map(({ field, header }) => `${quoted(header)} is read as ${field}.`),
    unused.length > 0 && `Columns not used: ${listed(unused, quoted, MOST_NAMED)}.`,
  ].filter(Boolean);
  return sentences.length === 0 ? [] : [{ code: 'table-columns', message: sentences.join(' ') }];
}

function describeRows({ mapping, rows, unmatched, duplicates, absent }: Omit<Preview, 'notices'>): Notice[] {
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

function findUselessTable(
  { mapping, rows, unmatched, headers }: Omit<Preview, 'notices'>,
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

/** Reads a species table and shows how it was read. Whatever `given` leaves open is guessed. */
export async function previewTable(
  file: SourceFile,
  species: readonly string[],
  given: Partial<Mapping> = {},
): Promise<Preview> {
  const { sheets: written, notices } = await readSheets(await unpack(file), species);
  const sheets = written.map(withDerivedColumns);
  if (sheets.every(({ rows }) => rows.length === 0)) throw foreignFile('empty');
  const index = new NameIndex(species);
  const mapping = guessMapping(sheets, index, given);
  const sheet = sheets[mapping.sheet];
  const read = readRows(sheet, mapping, index, species);
  const shown = sheet.rows.slice(Math.max(mapping.headerRow, 0), mapping.headerRow + 1 + SAMPLE_ROWS);
  const width = Math.max(0, ...shown.map(({ cells }) => cells.length));
  const headers = Array.from(
    { length: width },
    (_, i) => textOf(sheet.rows[mapping.headerRow], i) || `Column ${i + 1}`,
  );
  const named = new Set(read.rows.map(({ name }) => name));
  const preview = {
    ...read,
    mapping,
    sheets: sheets.map(({ name }) => name),
    headers,
    sample: shown.slice(mapping.headerRow < 0 ? 0 : 1).map((row) => headers.map((_, i) => textOf(row, i))),
    rowCount: Math.max(0, sheet.rows.length - mapping.headerRow - 1),
    absent: species.filter((name) => !named.has(name)),
  };
  return {
    ...preview,
    faults: [...read.faults, ...findUselessTable(preview, species)],
    notices: [...notices, ...describeColumns(preview), ...read.notices, ...describeRows(preview)],
  };
}
