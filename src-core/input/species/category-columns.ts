import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import type { Category } from '../../model/red-list';
import { headingOf, textOf, type Row } from '../tables/sheet';
import { readCategory } from './category-cell';

export interface CategoryColumn {
  readonly column: number;
  readonly heading: string;
  readonly year?: number;
}

const RED_LIST_HEADING =
  /\b(?:iucn|uicn|red ?list|rl|lista roja|lista vermelha|liste rouge|rote liste)|categor|kategori|threat/;
const REGIONAL_HEADING = /\b(?:regional|national|nacional|local|state|europe|european)\b/;
const FORMER_HEADING = /\b(?:previous|former|old|prior)\b/;
const MOST_SAMPLED = 2000;

export const namesRedList = (heading: string): boolean => RED_LIST_HEADING.test(headingOf(heading));

/** NA and NE say nothing: they are also a missing value, countries and a compass point. */
function holdsCategories(rows: readonly Row[], column: number, heading: string): boolean {
  const isNamed = namesRedList(heading);
  const seen = new Set<Category>();
  let read = 0;
  let unread = 0;
  let hasWords = false;
  for (let i = 0; i < rows.length && read + unread < MOST_SAMPLED; i++) {
    const text = textOf(rows[i], column);
    const cell = text === '' ? {} : readCategory(text);
    if (cell === undefined || (cell.isOld && !isNamed)) unread++;
    else if (cell.category !== undefined && cell.category !== 'NA' && (isNamed || cell.category !== 'NE')) {
      read++;
      seen.add(cell.category);
      hasWords ||= text.length > 5;
    }
  }
  // One code alone may be a language (EN) or a country (CR).
  return isNamed ? read > unread : read >= 4 * unread && (seen.size > 1 || hasWords);
}

/** The columns that hold Red List categories, the one to use first: global before regional, then the latest. */
export function findCategoryColumns(header: Row | undefined, rows: readonly Row[]): CategoryColumn[] {
  const width = header?.cells.length ?? rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const found: CategoryColumn[] = [];
  for (let column = 0; column < width; column++) {
    const heading = textOf(header, column);
    const year = /(?<!\d)(?:19|20)\d\d(?!\d)/.exec(heading)?.[0];
    if (holdsCategories(rows, column, heading))
      found.push({ column, heading, year: year === undefined ? year : Number(year) });
  }
  const demerit = ({ heading }: CategoryColumn): number =>
    2 * Number(REGIONAL_HEADING.test(headingOf(heading))) + Number(FORMER_HEADING.test(headingOf(heading)));
  return found.sort((a, b) => demerit(a) - demerit(b) || (b.year ?? 0) - (a.year ?? 0));
}

/** Says which of several columns is used. */
export function describeColumnChoice(columns: readonly CategoryColumn[], used = columns[0]): Notice[] {
  const nameOf = ({ heading, column }: CategoryColumn): string =>
    heading === '' ? `column ${column + 1}` : quoted(heading);
  const others = columns.filter(({ column }) => column !== used.column);
  if (others.length === 0) return [];
  const message = `Red List categories are read from ${nameOf(used)}, not from ${listed(others, nameOf)}.`;
  return [{ code: 'several-category-columns', message }];
}
