import { valuesIn, type Body } from '../../tables/body';
import { textOf, type Row } from '../../tables/sheet';
import { rankOf } from '../records/headings';
import { orListOf, splitList, type NameTest } from '../records/likely-names';
import type { RoleColumns } from '../records/options';
import { distinct, firstColumns, isNumeric } from './column-facts';

const SAMPLE_ROWS = 300;

export function speciesNameIn(row: Row, { species, genus }: RoleColumns): string {
  return genus === undefined ? textOf(row, species) : `${textOf(row, genus)} ${textOf(row, species)}`.trim();
}

export function speciesIn(body: Body, columns: RoleColumns, most?: number): string[] {
  return body.rows
    .slice(0, most)
    .filter((row) => textOf(row, columns.species) !== '')
    .map((row) => speciesNameIn(row, columns));
}

/** The column of species, with that of their genus if it holds only epithets, and how many names fit the test. */
export function findSpecies(
  body: Body,
  genus: number | undefined,
  isName: NameTest,
): RoleColumns & { fits: number } {
  const isListed = orListOf(isName);
  const weigh = (species: number, genus?: number): RoleColumns & { rank: number; fits: number } => {
    const values = distinct(valuesIn(body, species, SAMPLE_ROWS));
    const rank = values.length > 0 ? rankOf(body.headings[species], 'species') : Infinity;
    const areEpithets =
      genus !== undefined &&
      values.filter((value) => /^[^\s_]+$/.test(value) && !isName(value)).length > values.length / 2;
    const columns = areEpithets ? { species, genus } : { species };
    // Counts and the numbers of sites would pass for tips that are numbered.
    const names = (areEpithets ? distinct(speciesIn(body, columns, SAMPLE_ROWS)) : values).filter(
      (name) => rank < Infinity || !isNumeric(name),
    );
    return { ...columns, rank, fits: names.filter(isListed).length };
  };
  const columns = firstColumns(body);
  const candidates = columns.map((column) =>
    weigh(column, rankOf(body.headings[column], 'species') < Infinity ? genus : undefined),
  );
  // Under headings that we do not know, a genus stands just before its epithet.
  if (candidates.every(({ fits }) => fits === 0))
    candidates.push(
      ...columns
        .slice(1, 20)
        .map((column) => weigh(column, column - 1))
        .filter(({ fits }) => fits > 0),
    );
  const most = Math.max(...candidates.map(({ fits }) => fits));
  // A heading outweighs a few matches, but not a column that is written as the network is.
  const merit = ({ rank, fits }: (typeof candidates)[number]): number =>
    fits * (rank < Infinity ? 1.25 - rank / 20 : 1) - Math.min(rank, 9) / 100;
  const [{ rank, ...best }] = candidates.sort((a, b) => merit(b) - merit(a));
  return most > 0 || rank < Infinity ? best : { fits: 0 };
}

/** What parts the cells of a column into several items that fit the test. */
export function findSeparator(
  values: readonly string[],
  separators: string,
  isItem: NameTest,
): string | undefined {
  const texts = distinct(values);
  const counts = [...separators].map(
    (separator) =>
      texts.filter((text) => text.includes(separator) && splitList(text, separator).filter(isItem).length > 1)
        .length,
  );
  return separators[counts.findIndex((count) => count > Math.max(...counts) / 2)];
}
