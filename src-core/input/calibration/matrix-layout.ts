import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { quoted } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import { isMissingNumber } from '../networks/draft/missing-number';
import { placeOf, textOf, type Cell, type Row } from '../tables/sheet';

/** Where the distances of a table stand. */
export interface MatrixLayout {
  /** In a list of `pairs` a name heads many rows, and in `phylip` -1 is no distance. Absent for any other matrix. */
  readonly kind?: 'pairs' | 'phylip';
  readonly notices?: readonly Notice[];
  readonly labels: readonly string[];
  /** A row's cell `first + i` is the distance from its `label` to `columns[i]`. */
  readonly rows: readonly { row: Row; label: number; first: number; columns: readonly number[] }[];
}

export const isNumber = (cell: Cell): boolean =>
  typeof cell === 'number' || /^'?[-+−]?(?:\d[\d.,' ]*|[.,]\d+)(?:e[-+−]?\d+)?$/i.test(cell);
export const isGap = (cell: Cell): boolean =>
  typeof cell === 'string' && (/^[-–—?*.]*$/.test(cell) || isMissingNumber(cell));
export const isName = (cell: Cell): boolean => !isNumber(cell) && !isGap(cell);

export function badShape(problem: string, row: Row, column = 0): InputError {
  const remedy =
    'Give a square or triangular matrix, with the names of the species in its first row, its first column or both.';
  return new InputError({ code: 'matrix-shape', problem, remedy, place: placeOf(row, column) });
}

function lastWhere<Item>(items: readonly Item[], holds: (item: Item, at: number) => boolean): number {
  let at = items.length - 1;
  while (at >= 0 && !holds(items[at], at)) at--;
  return at;
}

const isZero = (cell: Cell | undefined): boolean => /^0[0.,]*(?:e.*)?$/i.test(String(cell));
const widthOf = ({ cells }: Row): number => lastWhere(cells, (cell) => cell !== '') + 1;
const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);
const isCounting = (names: readonly string[]): boolean =>
  [0, 1].some((start) => names.every((name, i) => name.replace(/^[VX]/, '') === String(start + i)));

/** Rows in the order of the labels. A triangle may lack its diagonal, and an upper one may be pushed to the left. */
function inOrder(labels: readonly string[], rows: readonly Row[], first: number): MatrixLayout {
  const count = labels.length;
  const widths = rows.map((row) => widthOf(row) - first);
  // The empty first row of a lower triangle is not there if it has no name.
  const hasDiagonal = rows.every(({ cells }, i) => isZero(cells[first + i]));
  const isShort = rows.length === count - 1 && !hasDiagonal;
  const skipped = isShort && widths[0] === 1 ? 1 : 0;
  if (rows.length !== count && !isShort) {
    const problem = `The matrix has ${countOf(count, 'name')} but ${countOf(rows.length, 'row')}.`;
    throw badShape(problem, rows[Math.min(count, rows.length - 1)]);
  }
  const offset = [0, 1].find((gap) => widths.every((width, i) => width === count - i - gap));
  const columnsOf = (i: number): number[] => range(offset === undefined || skipped ? 0 : i + offset, count);
  return { labels, rows: rows.map((row, i) => ({ row, label: i + skipped, first, columns: columnsOf(i) })) };
}

/** R changes the spaces and signs of a heading to points, and puts X before a digit. */
const keyOf = (name: string): string =>
  name
    .replace(/^X(?=\d)/, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

function byName(header: Row, corner: number, rows: readonly Row[], left: number): MatrixLayout {
  const rowNames = rows.map((row) => textOf(row, left));
  const names = header.cells.slice(corner, widthOf(header)).map(String);
  if (names.length === rows.length) {
    const isSame = names.every((name, i) => keyOf(name) === keyOf(rowNames[i]));
    if (isSame || (isCounting(names) && !rowNames.some((name) => names.includes(name))))
      return inOrder(rowNames, rows, left + 1);
    if (isCounting(rowNames) && !isCounting(names)) return inOrder(names, rows, left + 1);
  }
  // A triangle without its diagonal needs no row for one species and no column for another.
  const extra = rowNames.filter((name) => !names.includes(name));
  const labels = [...names, ...extra];
  const isTriangle = widthOf(rows[0]) === left + 2 || rows[rows.length - 1].cells[left + 1] === '';
  if (extra.length > (isTriangle ? 1 : 0))
    throw badShape(`${quoted(extra[0])} names a row but no column.`, rows[rowNames.indexOf(extra[0])], left);
  if (rows.length < labels.length - 1)
    throw badShape(
      `The matrix has ${countOf(labels.length, 'name')} but ${countOf(rows.length, 'row')}.`,
      header,
    );
  const columns = range(0, names.length);
  return {
    labels,
    rows: rows.map((row, i) => ({ row, label: labels.indexOf(rowNames[i]), first: left + 1, columns })),
  };
}

/** Rows that each begin with a name, with no header. */
export function namedRows(rows: readonly Row[], left = 0): MatrixLayout {
  const labels = rows.map((row) => textOf(row, left));
  return inOrder(labels, rows, left + 1);
}

/** Finds the matrix among any titles and footnotes. Gives nothing if no row is one of numbers. */
export function findLayout(all: readonly Row[]): MatrixLayout | undefined {
  const starts = all
    .filter((row) => widthOf(row) > 1)
    .map(({ cells }) => cells.findIndex((cell) => cell !== ''));
  const left = starts.reduce((least, start) => Math.min(least, start), Infinity);
  const rest = (row: Row): Cell[] => row.cells.slice(left + 1, widthOf(row));
  const isData = (row: Row): boolean => row.cells.some(isNumber) && !rest(row).some(isName);
  const last = lastWhere(all, (row) => row.cells.some(isNumber));
  if (starts.length === 0) return undefined;
  if (!all.some(isData)) {
    const row = all.find(({ cells }) => cells.filter(isNumber).length > 2);
    if (row === undefined) return undefined;
    throw badShape(
      'This column holds text among the distances.',
      row,
      left + 1 + rest(row).findIndex(isName),
    );
  }

  const isHeader = (row: Row, at: number): boolean => {
    const names = rest(row);
    if (names.length === 0) return false;
    if (names.some(isName)) return names.filter(isName).length * 2 > names.length;
    // Names that are numbers head the rows too. So does the first row of distances, which may follow a header.
    const isBelowNames = at > 0 && rest(all[at - 1]).filter(isName).length === names.length;
    if (isBelowNames || isNumber(row.cells[left] ?? '')) return false;
    return names.length > 1 && names.every((name, i) => String(name) === textOf(all[at + 1 + i], left));
  };
  const firstData = all.findIndex((row, at) => isData(row) && !isHeader(row, at));
  const top = lastWhere(all.slice(0, firstData), isHeader);
  if (firstData < 0) return undefined;
  if (top < 0) {
    const rows = all.slice(firstData, last + 1);
    if (!rows.some((row) => isName(row.cells[left] ?? '')))
      throw badShape('The matrix has no names.', rows[0], left);
    // A triangle without its diagonal has one row that is only a name.
    const count = Math.max(...rows.map((row) => rest(row).length));
    const isLower = rest(rows[0]).length === 1 && !isZero(rest(rows[0])[0]);
    const isUpper = rest(rows[0]).length === count && (count > rows.length || !isZero(rest(rows[0])[0]));
    if (isLower && firstData > 0) rows.unshift(all[firstData - 1]);
    else if (isUpper && last + 1 < all.length) rows.push(all[last + 1]);
    // A title and one figure would pass for a triangle of two species.
    return rows.length < 3 && count < 2 ? undefined : namedRows(rows, left);
  }

  const header = all[top];
  const isNamed = (row: Row): boolean => header.cells.includes(row.cells[left]);
  const rows = all.slice(top + 1).filter((row) => widthOf(row) > left + 1 || isData(row) || isNamed(row));
  const width = Math.max(...rows.map(widthOf));
  const corner = textOf(header, left);
  const hasRowNames =
    corner === '' ||
    width > widthOf(header) ||
    rows.every((row) => isName(row.cells[left] ?? '') || isNamed(row));
  if (!hasRowNames) return inOrder(header.cells.slice(left, widthOf(header)).map(String), rows, left);
  const lacksCorner =
    corner !== '' &&
    (rows.some((row) => textOf(row, left) === corner) ||
      (width > widthOf(header) && rows.length === widthOf(header) - left));
  return byName(header, lacksCorner ? left : left + 1, rows, left);
}
