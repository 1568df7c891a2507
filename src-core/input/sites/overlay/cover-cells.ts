import { windowOf, type Grid } from '../../../base/geography/grid';
import { extentOfPaths } from '../../../base/geography/paths';
import type { Region } from './region';

/** A smaller share is rounding: a region that only touches a site does not overlap it. */
export const LEAST_SHARE = 1e-10;
/** The most cells whose sums are held at once. */
const SLAB_CELLS = 4e6;

/**
 * Adds the piece of an edge that lies in one row, from `left` to `right` in cells, and that falls by `fall` rows.
 * Running along the row, the sums then add up to the share of each cell that lies east of the piece, times its fall.
 */
function addPiece(
  sums: Float64Array,
  start: number,
  width: number,
  left: number,
  right: number,
  fall: number,
): void {
  if (left >= width) return;
  if (right <= 0) {
    sums[start] += fall;
    return;
  }
  const span = right - left;
  if (left < 0) sums[start] += (fall * -left) / span;
  let from = Math.max(0, left);
  do {
    const column = Math.floor(from);
    const to = Math.min(right, column + 1);
    const part = span === 0 ? fall : (fall * (to - from)) / span;
    const middle = (from + to) / 2 - column;
    sums[start + column] += part * (1 - middle);
    sums[start + column + 1] += part * middle;
    from = to;
  } while (from < right && from < width);
}

/** The sums of `addPiece` for every edge, over a grid. Each row has one more than it has cells. */
function sumEdges(region: Region, { west, north, cellWidth, cellHeight, columns, rows }: Grid): Float64Array {
  const sums = new Float64Array((columns + 1) * rows);
  for (const ring of region) {
    let fromX = (ring[ring.length - 2] - west) / cellWidth;
    let fromY = (north - ring[ring.length - 1]) / cellHeight;
    for (let i = 0; i < ring.length; i += 2) {
      const toX = (ring[i] - west) / cellWidth;
      const toY = (north - ring[i + 1]) / cellHeight;
      const slope = (toX - fromX) / (toY - fromY);
      const end = Math.min(rows, Math.max(fromY, toY));
      for (let top = Math.max(0, Math.min(fromY, toY)); top < end;) {
        const row = Math.floor(top);
        const bottom = Math.min(end, row + 1);
        const topX = fromX + (top - fromY) * slope;
        const bottomX = fromX + (bottom - fromY) * slope;
        const fall = toY > fromY ? bottom - top : top - bottom;
        addPiece(sums, row * (columns + 1), columns, Math.min(topX, bottomX), Math.max(topX, bottomX), fall);
        top = bottom;
      }
      fromX = toX;
      fromY = toY;
    }
  }
  return sums;
}

/** Visits each cell that a region overlaps by more than `least`, with the exact share of the cell that it covers. */
export function coverCells(
  region: Region,
  grid: Grid,
  visit: (cell: number, share: number) => void,
  least = LEAST_SHARE,
): void {
  const { firstColumn, endColumn, firstRow, endRow } = windowOf(grid, extentOfPaths(region));
  const columns = endColumn - firstColumn;
  const slabRows = Math.ceil(SLAB_CELLS / (columns + 1));
  const { cellWidth, cellHeight } = grid;
  for (let top = firstRow; top < endRow && columns > 0; top += slabRows) {
    const rows = Math.min(slabRows, endRow - top);
    const west = grid.west + firstColumn * cellWidth;
    const sums = sumEdges(region, {
      west,
      north: grid.north - top * cellHeight,
      cellWidth,
      cellHeight,
      columns,
      rows,
    });
    for (let row = 0; row < rows; row++) {
      let winding = 0;
      for (let column = 0; column < columns; column++) {
        winding += sums[row * (columns + 1) + column];
        const share = Math.abs(winding);
        if (share > least)
          visit((top + row) * grid.columns + firstColumn + column, share > 1 - LEAST_SHARE ? 1 : share);
      }
    }
  }
}
