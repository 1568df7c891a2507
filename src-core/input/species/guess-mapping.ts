import { meansMissing } from '../../base/arithmetic/judge-numeral';
import type { NameIndex } from '../names/match-names';
import { toAmount } from '../tables/amounts';
import { holdsNumbers } from '../tables/header-row';
import { textOf, type Row, type Sheet } from '../tables/sheet';
import { findCategoryColumns, type CategoryColumn } from './category-columns';
import { findHeader } from './find-header';
import { findClassColumns, findRankColumns } from './further-columns';
import { findHeadings } from './headings';
import { assignColumn, type Columns, type Field, type Mapping, type Wanted } from './mapping';
import { nameSameTips } from './name-column';
import { findOwnCategoryColumn } from './own-categories';

const SAMPLE_ROWS = 500;
const LONGEST_NAME = 1000;

/** A column called "status" often holds Red List categories, which say nothing of what must be kept. */
const RED_LIST =
  /^(?:(?:ex|ew|cr|en|vu|nt|lc|lr|dd|ne)\b|extinct|least concern|data deficient|not evaluated)|endangered|vulnerable|threatened/i;

const PLAIN_STATUS = /^(?:keep|exclude)$/i;

function headedColumns(header: Row | undefined): { -readonly [field in Field]?: number } {
  const columns = { ...findHeadings(header) };
  delete columns.extinction;
  return columns;
}

/** How many different texts of each column pass. A column of relatives names some species many times. */
function countByColumn(rows: readonly Row[], passes: (text: string) => boolean): number[] {
  const passing = [new Set<string>()];
  for (const { cells } of rows) {
    cells.slice(0, 200).forEach((cell, column) => {
      passing[column] ??= new Set();
      if (passes(String(cell))) passing[column].add(String(cell));
    });
  }
  return passing.map(({ size }) => size);
}

/** The likeliest names where no species matches: the column headed as names, unless it holds ids, or else the first of words. */
function likeliestNames(data: readonly Row[], headed: number | undefined): number {
  const columns = [...(headed === undefined ? [] : [headed]), ...(data[0]?.cells.keys() ?? [])];
  const holdsWords = (column: number): boolean =>
    !holdsNumbers(data, column) && data.some((row) => textOf(row, column) !== '');
  return columns.find(holdsWords) ?? headed ?? 0;
}

export function categoryColumnsOf({ rows }: Sheet, headerRow: number): CategoryColumn[] {
  return findCategoryColumns(rows[headerRow], rows.slice(headerRow + 1));
}

/** A second column with no heading is taken for costs, unless it holds categories. */
function withCategory(sheet: Sheet, headerRow: number, columns: Columns): Columns {
  const found = categoryColumnsOf(sheet, headerRow).find(({ column }) => column !== columns.name);
  return found === undefined ? columns : assignColumn(columns, 'category', found.column);
}

function guessSheet(
  sheet: Sheet,
  index: NameIndex,
  { withCategories }: Wanted,
): Pick<Mapping, 'headerRow' | 'columns'> & { merit: number } {
  const sample = sheet.rows.slice(0, SAMPLE_ROWS);
  const isExact = (text: string): boolean => text.length < LONGEST_NAME && index.find(text) !== undefined;
  const exact = countByColumn(sample, isExact);
  const isSpecies = exact.some(Boolean) ? isExact : (text: string) => index.withBinomialOf(text).length > 0;
  const matches = isSpecies === isExact ? exact : countByColumn(sample, isSpecies);
  const most = Math.max(...matches);
  const matching = most > 0 ? matches.indexOf(most) : undefined;
  // A species may itself be called "name".
  const firstData = sample.findIndex((row) => {
    if (matching === undefined || !isSpecies(textOf(row, matching))) return false;
    const headed = Object.values(findHeadings(row));
    return headed.length < 2 || !headed.includes(matching);
  });
  // Where species are numbered, a column of costs matches them too: the heading decides then.
  const isNumbered = toAmount(textOf(sample[firstData], matching)) !== undefined;
  const isHeadedList =
    sample.every(({ cells }) => cells.length === 1) && firstData !== 0 && findHeadings(sample[0]).name === 0;
  const headerRow = isHeadedList ? 0 : findHeader(sample, firstData, isNumbered ? undefined : matching);
  const headed = headedColumns(sample[headerRow]);
  // So it does against a column of relatives, which may match more often when some names are misspelt.
  // Of two spellings of the same names, though, the one that matches more is the network's.
  const isHeadingRight =
    headed.name !== undefined &&
    matches[headed.name] > (isNumbered ? 0 : most / 2) &&
    (isNumbered || matches[headed.name] === most || !nameSameTips(sample, headed.name, matching ?? 0, index));
  const name =
    (isHeadingRight ? headed.name : matching) ?? likeliestNames(sample.slice(headerRow + 1), headed.name);
  const columns = { ...headed, name };

  const data = sample.slice(headerRow + 1);
  const valuesOf = (column: number | undefined): string[] =>
    data.map((row) => textOf(row, column)).filter((text) => !meansMissing(text));
  const holdsOnly = (column: number | undefined, fits: (text: string) => boolean): boolean =>
    valuesOf(column).length > 0 && valuesOf(column).every(fits);
  if (holdsOnly(columns.status, (text) => RED_LIST.test(text))) delete columns.status;
  // A column headed "target" may also hold ticks or prose.
  if (!holdsOnly(columns.target, (text) => toAmount(text) !== undefined)) delete columns.target;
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
  const all = withCategories ? withCategory(sheet, headerRow, columns) : columns;
  return {
    headerRow,
    columns: all,
    merit:
      (isSpecies === isExact ? most : most / SAMPLE_ROWS ** 2) *
      (Object.keys(all).length > 1 ? SAMPLE_ROWS : 1),
  };
}

/** Guesses whatever `given` leaves open. Of several sheets it takes the one that says most of the species. */
export function guessMapping(
  sheets: readonly Sheet[],
  index: NameIndex,
  given: Partial<Mapping>,
  wanted: Wanted,
): Mapping {
  const guesses = sheets.map((sheet) => guessSheet(sheet, index, wanted));
  const merits = guesses.map(({ merit }) => merit);
  const sheet =
    given.sheet !== undefined && given.sheet in sheets ? given.sheet : merits.indexOf(Math.max(...merits));
  const headerRow = given.headerRow ?? guesses[sheet].headerRow;
  const table = sheets[sheet];
  let guessed = guesses[sheet].columns;
  if (headerRow !== guesses[sheet].headerRow) {
    guessed = { ...headedColumns(table.rows[headerRow]), name: guessed.name };
    if (wanted.withCategories) guessed = withCategory(table, headerRow, guessed);
  }
  if (given.categories?.length) {
    // A column headed "status" may hold them, and so may one with no heading that was taken for costs.
    const taken =
      headerRow < 0
        ? [guessed.name]
        : [guessed.name, guessed.cost ?? -1, guessed.survival ?? -1, guessed.baseline ?? -1];
    const data = table.rows.slice(headerRow + 1, headerRow + 1 + SAMPLE_ROWS);
    const column = findOwnCategoryColumn(table.rows[headerRow], data, given.categories, taken);
    if (column !== undefined) guessed = assignColumn(guessed, 'category', column);
  }
  const columns = given.columns ?? { ...guessed, ...findRankColumns(table, headerRow, guessed) };
  const taken = Object.values(columns);
  const other = given.other ?? (wanted.withOthers ? findClassColumns(table, headerRow, taken) : undefined);
  return {
    sheet,
    headerRow,
    columns,
    ...(other && { other: other.filter((column) => !taken.includes(column)) }),
    ...(given.skippedLines && { skippedLines: given.skippedLines }),
    ...(given.categories && { categories: given.categories }),
    ...(given.isNameConfirmed && { isNameConfirmed: true }),
    decimal: given.decimal,
    aliases: given.aliases ?? [],
  };
}
