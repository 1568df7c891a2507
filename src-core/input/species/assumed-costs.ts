import { DEEPEST_HEADER, headingOf, textOf, type Cell, type Sheet } from '../tables/sheet';

export const isAssumedCost = (heading: Cell): boolean => headingOf(heading) === 'cost assumed';

/**
 * The tables that NetPD writes give every species a cost, and repeat it under `cost_assumed` where nobody gave one.
 * Such a cost is read as missing again, unless the user has changed it since.
 */
export function withoutAssumedCosts(sheet: Sheet): Sheet {
  const at = sheet.rows.slice(0, DEEPEST_HEADER).findIndex(({ cells }) => cells.some(isAssumedCost));
  const headings = sheet.rows[at]?.cells ?? [];
  const cost = headings.findIndex((cell) => headingOf(cell) === 'cost');
  if (cost < 0) return sheet;
  const assumed = headings.findIndex(isAssumedCost);
  const rows = sheet.rows.map((row, index) =>
    index > at && textOf(row, cost) === textOf(row, assumed)
      ? { ...row, cells: row.cells.map((cell, column) => (column === cost ? '' : cell)) }
      : row,
  );
  return { ...sheet, rows };
}
