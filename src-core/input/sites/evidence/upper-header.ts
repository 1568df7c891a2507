import type { Body } from '../../tables/body';
import { textOf } from '../../tables/sheet';
import { countDistinct, filledDown } from './column-facts';

/** The headings of these columns, each after the label in the row above. A label stands for the blanks to its right. */
export function headingsWithUpperRow(
  { table, headerRow, headings }: Body,
  columns: readonly number[],
): string[] {
  const upper = filledDown(columns.map((column) => textOf(table.rows[headerRow - 1], column)));
  return columns.map((column, at) => `${upper[at]} ${headings[column]}`.trim());
}

/** Whether headings repeat, as plots do in each block, and the row above tells them all apart. */
export function needsUpperRow(body: Body, columns: readonly number[]): boolean {
  const repeat = countDistinct(columns.map((column) => body.headings[column])) < columns.length;
  return repeat && countDistinct(headingsWithUpperRow(body, columns)) === columns.length;
}
