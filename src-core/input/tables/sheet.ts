import type { Fault, Place } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { quoted, shortened } from '../../base/words/quoting';

/** A number comes from a workbook, where no separator can be mistaken. Its percentages come as text: "85%". */
export type Cell = string | number;

export interface Row {
  /** The row's line from 1, as an editor or a spreadsheet shows it. */
  readonly line: number;
  readonly cells: readonly Cell[];
  /** The currency that a workbook shows beside the number in each column. */
  readonly currencies?: readonly (string | undefined)[];
}

/** A table without its empty rows. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
  /** What parts the cells of a text. A workbook has none. */
  readonly delimiter?: string;
  /** What was assumed in parting the cells. */
  readonly notices?: readonly Notice[];
}

/** How many rows of title and remarks may stand above a header. */
export const DEEPEST_HEADER = 50;

export function textOf(row: Row | undefined, column: number | undefined): string {
  return column === undefined ? '' : String(row?.cells[column] ?? '');
}

export function cleanCell(text: string): string {
  if (!/[^!-~]/.test(text)) return text;
  return text
    .normalize()
    .replace(/[\u200b\ufeff\xad]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** A text in lower case, without accents or punctuation. */
export function plainWords(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** The words of a heading in lower case: "Cost (US$)" gives "cost us". */
export function headingOf(cell: Cell): string {
  return plainWords(String(cell).replace(/([a-z])([A-Z][a-z])/g, '$1 $2'));
}

export function placeOf(row: Row, column: number): Place {
  return { line: row.line, column: column + 1, excerpt: shortened(row.cells.join(' | ')) };
}

/** An unquoted 1,200 in a CSV file would otherwise be a cost of 1 and shift the cells after it. */
export function findOverflow(
  rows: readonly Row[],
  header: Row | undefined,
  delimiter: string | undefined,
): Fault[] {
  if (header === undefined || delimiter === undefined || delimiter === '\t') return [];
  const width = header.cells.length;
  // The cell that a split number pushes out may be an empty one.
  const isRagged = delimiter === ',' && rows.some(({ cells }) => cells.length === width);
  const hasSplitNumber = (cells: Row['cells']): boolean =>
    isRagged &&
    cells.length > width &&
    /(?:^|\n)\D{0,4}\d{1,3}\n\d+(?:\.\d+)?(?:\n|$)/.test(cells.join('\n'));
  const row = rows.find(
    ({ cells }) => cells.slice(width).some((cell) => cell !== '') || hasSplitNumber(cells),
  );
  if (row === undefined) return [];
  const remedy = `Put cells that hold ${delimiter === ' ' ? 'a space' : quoted(delimiter)} in double quotes, or give every column a heading.`;
  return [
    {
      code: 'extra-cells',
      problem: 'This row has more cells than the header.',
      remedy,
      place: placeOf(row, width),
    },
  ];
}
