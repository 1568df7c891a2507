import { headingOf, textOf } from '../../tables/sheet';
import { valuesIn, type Body } from '../../tables/body';
import { amountIn, GONE } from '../records/amounts';
import { isAside, rankOf } from '../records/headings';
import { looksLikeBinomial, splitList } from '../records/likely-names';
import type { Columns } from '../records/options';

export type NameTest = (text: string) => boolean;

/** Names and sites stand among the first columns, even of a Darwin Core archive. */
const MOST_COLUMNS = 300;
const MOST_ROWS = 300;

export const distinct = (values: readonly string[]): string[] => [...new Set(values)];
export const hasRepeats = (values: readonly string[]): boolean => new Set(values).size < 0.9 * values.length;
export const isNumeric = (text: string): boolean => /^[-+]?[\d.,]+(?:e[-+]?\d+)?$/i.test(text);

export function firstColumns({ headings }: Body): number[] {
  return [...headings.slice(0, MOST_COLUMNS).keys()];
}

export function speciesIn(body: Body, { species, genus }: Columns, most?: number): string[] {
  return body.rows
    .slice(0, most)
    .filter((row) => textOf(row, species) !== '')
    .map((row) => `${textOf(row, genus)} ${textOf(row, species)}`.trim());
}

/** The column of species, with that of their genus if it holds only epithets, and how many names fit the test. */
export function findSpecies(
  body: Body,
  genus: number | undefined,
  isName: NameTest,
): Columns & { fits: number } {
  const isListed = (text: string): boolean =>
    isName(text) || (/[,;| ]/.test(text) && text.split(/[,;| ]/, 20).filter(isName).length > 1);
  const candidates = firstColumns(body).map((species) => {
    const values = distinct(valuesIn(body, species, MOST_ROWS));
    const rank = rankOf(body.headings[species], 'species');
    const areEpithets =
      genus !== undefined &&
      rank < Infinity &&
      values.filter((value) => /^[^\s_]+$/.test(value) && !isName(value)).length > values.length / 2;
    const columns = areEpithets ? { species, genus } : { species };
    // Counts and the numbers of sites would pass for tips that are numbered.
    const names = distinct(speciesIn(body, columns, MOST_ROWS)).filter(
      (name) => rank < Infinity || !isNumeric(name),
    );
    return { ...columns, rank: values.length > 0 ? rank : Infinity, fits: names.filter(isListed).length };
  });
  const most = Math.max(...candidates.map(({ fits }) => fits));
  const [{ rank, ...best }] = candidates
    .filter(({ fits }) => fits >= most / 2)
    .sort((a, b) => Math.min(a.rank, 9) - Math.min(b.rank, 9) || b.fits - a.fits);
  return most > 0 || rank < Infinity ? best : { fits: 0 };
}

/** What parts the cells of a column into several items that fit the test. */
export function findSeparator(
  values: readonly string[],
  separators: string,
  isItem: NameTest,
): string | undefined {
  const counts = [...separators].map(
    (separator) =>
      values.filter(
        (text) => text.includes(separator) && splitList(text, separator).filter(isItem).length > 1,
      ).length,
  );
  return separators[counts.findIndex((count) => count > Math.max(...counts) / 2)];
}

/** By most of its cells: one mistyped amount must be refused, not hide its column and the absences in it. */
export function holdsAmounts(body: Body, column: number): boolean {
  const values = valuesIn(body, column, MOST_ROWS);
  const words = new Set(distinct(values).filter((text) => amountIn(text) === null));
  return words.size === 0 || values.filter((text) => words.has(text)).length < values.length / 2;
}

/** A free column such as "Status" that calls some record absent. Under "Flowers", the word would describe a trait. */
export function findOccurrence(body: Body, taken: Columns): number | undefined {
  return firstColumns(body).find(
    (column) =>
      /\b(?:status|presence|detect)/.test(headingOf(body.headings[column])) &&
      !Object.values(taken).includes(column) &&
      valuesIn(body, column).some((text) => GONE.test(text) || /^(?:present|detected)$/i.test(text)),
  );
}

/** The columns beside a matrix: those with no heading, with a heading such as "Elevation", or mostly of words. */
export function findIgnored(body: Body, columns: Columns, isTip: NameTest): number[] {
  const taken = Object.values(columns);
  return [...body.headings.keys()].filter((column) => {
    const heading = body.headings[column];
    if (taken.includes(column) || isTip(heading)) return false;
    if (heading === '' || isAside(heading) || /^(?:cost|survival|baseline)\b/.test(headingOf(heading)))
      return true;
    return !holdsAmounts(body, column);
  });
}

/** With no heading to go by, the first free column of words, or else of whole numbers that could be labels. */
export function findSiteColumn(body: Body, taken: Columns, isName: NameTest): number | undefined {
  const isList = taken.species !== undefined;
  const free = firstColumns(body).filter((column) => {
    const heading = body.headings[column];
    return (
      !Object.values(taken).includes(column) &&
      !isName(heading) &&
      (isList || column === 0 || !looksLikeBinomial(heading))
    );
  });
  const isWordy = (column: number): boolean =>
    valuesIn(body, column, 60).some((text) => !isNumeric(text) && amountIn(text) === null);
  const labels = free.filter((column) => {
    const values = valuesIn(body, column);
    if (!isWordy(column) && !values.every((text) => /^\d+$/.test(text))) return false;
    return values.length > 0 && (isList || !hasRepeats(values) || (column === 0 && isWordy(column)));
  });
  // R and pandas number the rows in a first column with no heading.
  const isRowNumber = (column: number): boolean =>
    column === 0 && body.headings[0] === '' && body.headings[1] !== '';
  const named = isList || isRowNumber(labels[0]) ? labels.find(isWordy) : undefined;
  return named ?? labels.find((column) => !isList || !isRowNumber(column));
}
