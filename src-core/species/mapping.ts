import { meansMissing } from '../number/judge-numeral';
import { toAmount, type DecimalMark } from '../read/table/amounts';
import { DEEPEST_HEADER, textOf, type Row, type Sheet } from '../read/table/sheet';
import { findHeadings } from './headings';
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

/** A column called "status" often holds Red List categories, which say nothing of what must be kept. */
const RED_LIST =
  /^(?:(?:ex|ew|cr|en|vu|nt|lc|lr|dd|ne)\b|extinct|least concern|data deficient|not evaluated)|endangered|vulnerable|threatened/i;

const PLAIN_STATUS = /^(?:keep|exclude)$/i;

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
  // So it does against a column of relatives, which may match more often when some names are misspelt.
  const isHeadingRight = headed.name !== undefined && matches[headed.name] > (isNumbered ? 0 : most / 2);
  const name = isHeadingRight ? (headed.name as number) : matches.indexOf(most);
  const columns: { -readonly [field in keyof Columns]: Columns[field] } = { ...headed, name };

  const data = sample.slice(headerRow + 1);
  const valuesOf = (column: number | undefined): string[] =>
    data.map((row) => textOf(row, column)).filter((text) => !meansMissing(text));
  const holdsOnly = (column: number | undefined, fits: (text: string) => boolean): boolean =>
    valuesOf(column).length > 0 && valuesOf(column).every(fits);
  if (holdsOnly(columns.status, (text) => RED_LIST.test(text))) delete columns.status;
  if (columns.status === undefined) {
    // Whatever its heading, a column of nothing but "keep" and "exclude" is the status.
    const column = matches.findIndex(
      (_, one) => !Object.values(columns).includes(one) && holdsOnly(one, (text) => PLAIN_STATUS.test(text)),
    );
    if (column >= 0) columns.status = column;
  }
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
