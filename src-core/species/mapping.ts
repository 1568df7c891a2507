import { meansMissing } from '../read/numerals';
import { toAmount, type DecimalMark } from '../read/table/amounts';
import { DEEPEST_HEADER, headingOf, textOf, type Row, type Sheet } from '../read/table/sheet';
import type { NameIndex } from './match-names';

export const FIELDS = ['name', 'cost', 'survival', 'baseline', 'status'] as const;
export type Field = (typeof FIELDS)[number];

/** By field: its column, from 0. */
export type Columns = { readonly name: number } & { readonly [field in Field]?: number };

/** How a table is to be read: guessed at first, then corrected by the user. */
export interface Mapping {
  readonly sheet: number;
  /** Among the rows that are not empty, from 0; -1 if there is no header. */
  readonly headerRow: number;
  readonly columns: Columns;
  /** For costs such as 1,200. Detected if absent. */
  readonly decimal?: DecimalMark;
  /** Suggestions that the user accepted: the name as written, then the species. */
  readonly aliases: readonly (readonly [string, string])[];
}

const SAMPLE_ROWS = 500;

/** A heading goes to the first field that fits, so "survival if not protected" is the baseline. */
const HEADINGS: [Field, RegExp][] = [
  ['cost', /\b(?:costs?|price|kosten|couts?|cost[eo]s?|custos?)\b/],
  [
    'baseline',
    /\bbase ?line\b|\bun(?:protected|managed)\b|\b(?:not|no|without) (?:protect|manage|action|conserv|interven|chosen)|^(?=.*surviv).*\b(?:current|now|default|background|otherwise)\b/,
  ],
  ['survival', /\bsurviv(?:al|e|es)\b|^(?:supervivencia|survie|sobrevivencia|uberleben)\b/],
  ['status', /^(?:status|keep (?:or )?exclude|constraint)(?: keep (?:or )?exclude)?$/],
  ['name', /\b(?:species|taxon|taxa|names?|tips?|label|leaf|population|binomial|especies?|espece)\b|^art$/],
];

/** A column called "status" often holds Red List categories, which say nothing of what must be kept. */
const RED_LIST =
  /^(?:(?:ex|ew|cr|en|vu|nt|lc|lr|dd|ne)\b|extinct|least concern|data deficient|not evaluated)|endangered|vulnerable|threatened/i;

/** Of two columns for one field, the one that says most plainly that it is that field. */
function meritOf(heading: string, field: Field): number {
  if (heading === field || heading === 'keep or exclude') return 3;
  if (heading.startsWith('total ')) return 2;
  return /\b(?:per|unit|sd|se|min|max|low|high|lower|upper|source|notes?|base ?line)\b/.test(heading) ? 0 : 1;
}

function findHeadings(row: Row | undefined): Partial<Columns> {
  const columns: { [field in Field]?: number } = {};
  row?.cells.forEach((cell, column) => {
    const heading = headingOf(cell);
    const field = HEADINGS.find(([, pattern]) => pattern.test(heading))?.[0];
    if (field === undefined) return;
    const taken = columns[field];
    if (taken === undefined || meritOf(heading, field) > meritOf(headingOf(row.cells[taken]), field))
      columns[field] = column;
  });
  return columns;
}

/** The row above the data with the most headings that we know; failing any, the last one of several words. */
function findHeader(above: readonly Row[], hasData: boolean): number {
  const scores = above.map((row) =>
    row.cells.filter((cell) => cell !== '').length < 2 ? 0 : Object.keys(findHeadings(row)).length,
  );
  const best = Math.max(0, ...scores);
  if (best > 0) return scores.lastIndexOf(best);
  const isWords = above.map((row) => {
    const cells = row.cells.filter((cell) => cell !== '');
    return cells.length > 1 && cells.every((cell) => toAmount(cell) === undefined);
  });
  return hasData ? isWords.lastIndexOf(true) : -1;
}

function guessSheet(
  sheet: Sheet,
  index: NameIndex,
): Pick<Mapping, 'headerRow' | 'columns'> & { merit: number } {
  const sample = sheet.rows.slice(0, SAMPLE_ROWS);
  const isSpecies = (row: Row, column: number): boolean => index.find(textOf(row, column)) !== undefined;
  const matches: number[] = [0];
  for (const row of sample) {
    row.cells
      .slice(0, 200)
      .forEach((_, column) => (matches[column] = (matches[column] ?? 0) + Number(isSpecies(row, column))));
  }
  const most = Math.max(...matches);
  // A species may itself be called "name", so a row of several headings is never taken for data.
  const firstData = sample.findIndex(
    (row) => isSpecies(row, matches.indexOf(most)) && Object.keys(findHeadings(row)).length < 2,
  );
  const headerRow = findHeader(sample.slice(0, firstData < 0 ? DEEPEST_HEADER : firstData), firstData >= 0);
  const headed = findHeadings(sample[headerRow]);
  // Where species are numbered, a column of costs matches them too: the heading decides then.
  const isNumbered = toAmount(textOf(sample[firstData], matches.indexOf(most))) !== undefined;
  const isHeadingRight = headed.name !== undefined && matches[headed.name] >= (isNumbered ? 1 : most);
  const name = isHeadingRight ? (headed.name as number) : matches.indexOf(most);
  const columns: { -readonly [field in keyof Columns]: Columns[field] } = { ...headed, name };

  const data = sample.slice(headerRow + 1);
  const statuses = data.map((row) => textOf(row, columns.status)).filter((text) => !meansMissing(text));
  if (statuses.length > 0 && statuses.every((text) => RED_LIST.test(text))) delete columns.status;
  if (
    headerRow < 0 &&
    name === 0 &&
    data.every(({ cells }) => cells.length <= 2) &&
    data.some(({ cells }) => cells.length === 2)
  ) {
    columns.cost = 1;
  }
  return { headerRow, columns, merit: most * (Object.keys(columns).length > 1 ? SAMPLE_ROWS : 1) };
}

/** Guesses whatever `given` leaves open. Of several sheets it takes the one that says most of the species. */
export function guessMapping(sheets: readonly Sheet[], index: NameIndex, given: Partial<Mapping>): Mapping {
  const guesses = sheets.map((sheet) => guessSheet(sheet, index));
  const merits = guesses.map(({ merit }) => merit);
  const sheet =
    given.sheet !== undefined && given.sheet in sheets ? given.sheet : merits.indexOf(Math.max(...merits));
  const headerRow = given.headerRow ?? guesses[sheet].headerRow;
  const guessed =
    headerRow === guesses[sheet].headerRow
      ? guesses[sheet].columns
      : { ...findHeadings(sheets[sheet].rows[headerRow]), name: guesses[sheet].columns.name };
  return {
    sheet,
    headerRow,
    columns: given.columns ?? guessed,
    decimal: given.decimal,
    aliases: given.aliases ?? [],
  };
}
