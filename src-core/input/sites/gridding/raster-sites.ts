import { extentOfGrid, windowOf, type CellWindow, type Grid } from '../../../base/geography/grid';
import type { GeoKeys } from '../../../base/geography/geo-keys';
import { CellWeights } from '../overlay/cell-weights';
import type { Frame } from '../overlay/reproject';
import { regionsOfSites } from '../overlay/surface';
import type { PlacedSites } from '../records/geometry';
import { describeCellSize } from './file-frame';
import { storeSites, type StoredSites } from './gridded-file';
import { withinBounds, type Bounds } from './gridding-request';
import type { AddAmount } from './site-amounts';

/** How the cells of rasters make up sites. */
export interface RasterSites {
  /** The cells that need to be read. */
  readonly window: CellWindow;
  readonly siteSource: string;
  spread(row: number, column: number, value: number, add: AddAmount): void;
  /** The sites to keep, given those that hold a species, and how they are stored. */
  finish(occupied: Int32Array): { kept: Iterable<number>; stored: StoredSites };
}

/** Rasters of more cells than this are merged unasked in the app, to about `HANDY_CELLS`. */
const MOST_UNMERGED = 200_000;
const HANDY_CELLS = 30_000;

/** A round number of cells to merge along each side, which leaves few enough sites to choose among quickly. */
export function fittingMerge({ firstRow, endRow, firstColumn, endColumn }: CellWindow): number {
  const cells = (endRow - firstRow) * (endColumn - firstColumn);
  if (cells <= MOST_UNMERGED) return 1;
  const least = Math.sqrt(cells / HANDY_CELLS);
  return [3, 4, 5, 10, 20, 25, 50, 100].find((side) => side >= least) ?? 100 * Math.ceil(least / 100);
}

export const windowWithin = (grid: Grid, frame: Frame, bounds: Bounds | undefined): CellWindow =>
  windowOf(grid, withinBounds(extentOfGrid(grid), frame, bounds));

/** Sites of `merged` by `merged` cells, from the north-west corner. Each is named for its row and column, from 1. */
export function mergedCells(
  raster: Grid,
  frame: Frame,
  merged: number,
  wanted: CellWindow,
  geoKeys?: GeoKeys,
): RasterSites {
  const columns = Math.ceil(raster.columns / merged);
  const grid = {
    ...raster,
    cellWidth: raster.cellWidth * merged,
    cellHeight: raster.cellHeight * merged,
    columns,
    rows: Math.ceil(raster.rows / merged),
    raster: { columns: raster.columns, rows: raster.rows, merged, geoKeys },
  };
  const down = (index: number): number => Math.floor(index / merged) * merged;
  const up = (index: number, count: number): number => Math.min(count, Math.ceil(index / merged) * merged);
  const size = describeCellSize(grid.cellWidth, frame);
  return {
    window: {
      firstRow: down(wanted.firstRow),
      endRow: up(wanted.endRow, raster.rows),
      firstColumn: down(wanted.firstColumn),
      endColumn: up(wanted.endColumn, raster.columns),
    },
    siteSource:
      merged === 1
        ? `from raster cells of ${size}`
        : `of ${size}, from raster cells merged ${merged} by ${merged}`,
    spread: (row, column, value, add) =>
      add(Math.floor(row / merged) * columns + Math.floor(column / merged), value, 1),
    finish(cells) {
      const names = Array.from(cells, (cell) => `R${Math.floor(cell / columns) + 1}C${(cell % columns) + 1}`);
      return { kept: cells, stored: storeSites(names, { ...frame, grid: { ...grid, cells } }) };
    },
  };
}

/** The user's polygons, each with its share of every cell that it overlaps. */
export async function polygonsOverRaster(
  { names, map }: PlacedSites,
  raster: Grid,
  frame: Frame,
): Promise<RasterSites> {
  const weights = new CellWeights(await regionsOfSites(map, frame), raster, frame.isDegrees);
  return {
    window: weights.window,
    siteSource: 'from polygons laid over rasters',
    spread: (row, column, value, add) => weights.spread(row, column, value, add),
    finish: () => ({ kept: names.keys(), stored: { names } }),
  };
}
