import { meansMissing } from '../../base/arithmetic/judge-numeral';
import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import { looseName } from '../names/loose-name';
import { textOf, type Row, type Sheet } from '../tables/sheet';
import { readCategory } from './category-cell';
import { namesRedList } from './category-columns';
import type { Mapping, OwnCategories } from './mapping';

// The user's own words or codes for Red List categories, such as "Threatened" or 1 to 4.

const MOST_WORDS = 30;

/** The free column that these words fit best. Codes such as 1 and 2 may fit a column of costs too, so a heading counts. */
export function findOwnCategoryColumn(
  header: Row | undefined,
  data: readonly Row[],
  words: OwnCategories,
  taken: readonly number[],
): number | undefined {
  const keys = new Set(words.map(([word]) => looseName(word)));
  const scored = [...((header ?? data[0])?.cells.keys() ?? [])]
    .filter((column) => !taken.includes(column))
    .map((column) => {
      const texts = data.map((row) => textOf(row, column)).filter((text) => !meansMissing(text));
      const own = texts.filter((text) => keys.has(looseName(text))).length;
      const standard = texts.filter((text) => readCategory(text)?.category).length;
      return {
        column,
        own,
        score: (own + standard) / texts.length + Number(namesRedList(textOf(header, column))),
      };
    });
  return scored.filter(({ own }) => own > 0).sort((a, b) => b.score - a.score)[0]?.column;
}

/** The sheet with standard categories in place of the user's words. */
export function withOwnCategories<Table extends Sheet>(
  sheet: Table,
  { columns, headerRow, categories = [] }: Mapping,
): Table {
  if (columns.category === undefined || categories.length === 0) return sheet;
  const meanings = new Map(categories.map(([word, category]) => [looseName(word), category]));
  const translate = (row: Row): Row => ({
    ...row,
    cells: row.cells.map(
      (cell, column) => (column === columns.category && meanings.get(looseName(String(cell)))) || cell,
    ),
  });
  return { ...sheet, rows: sheet.rows.map((row, at) => (at > headerRow ? translate(row) : row)) };
}

/** The texts in the column of categories that are no standard category. */
export function findCategoryWords({ rows }: Sheet, { columns, headerRow }: Mapping): string[] {
  if (columns.category === undefined) return [];
  const texts = new Set(rows.slice(headerRow + 1).map((row) => textOf(row, columns.category)));
  const words = [...texts].filter((text) => !meansMissing(text) && readCategory(text) === undefined);
  return words.slice(0, MOST_WORDS).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

export function describeOwnCategories({ columns, categories = [] }: Mapping): Notice[] {
  if (columns.category === undefined || categories.length === 0) return [];
  const pairs = listed(categories, ([word, category]) => `${quoted(word)} as ${category}`, MOST_WORDS);
  return [{ code: 'own-categories', message: `Categories are read as you defined them: ${pairs}.` }];
}
