import { extentOfGrid, unionOf, type Grid } from '../../../base/geography/grid';
import { InputError } from '../../../base/input-error';
import { formatNumber } from '../../../base/words/numbers';
import { quoted } from '../../../base/words/quoting';
import { frameOfMap, transformationOf } from '../overlay/reproject';
import { checkGrid, type RasterHeader } from '../rasters/raster';

/** Grids whose corners differ by less than this share of a cell are the same: programs round their origins. */
const TOLERANCE = 0.01;

function rastersDiffer(first: RasterHeader, other: RasterHeader, how: string): InputError {
  return new InputError({
    code: 'rasters-differ',
    problem: `The rasters ${quoted(first.name)} and ${quoted(other.name)} ${how}.`,
    remedy: 'In your GIS, resample them all to one grid. They may cover different parts of it.',
  });
}

/** The row and column of a grid at which a raster on the same lattice starts. */
export function offsetIn(grid: Grid, part: Grid): { row: number; column: number } {
  return {
    row: Math.round((grid.north - part.north) / grid.cellHeight),
    column: Math.round((part.west - grid.west) / grid.cellWidth),
  };
}

function checkLattice(first: RasterHeader, other: RasterHeader): void {
  const { west, north, cellWidth, cellHeight } = first.grid;
  const { grid } = other;
  const drift = Math.max(
    Math.abs(grid.cellWidth / cellWidth - 1) * grid.columns,
    Math.abs(grid.cellHeight / cellHeight - 1) * grid.rows,
  );
  const sizeOf = (one: Grid): string =>
    `${formatNumber(one.cellWidth, 8)} by ${formatNumber(one.cellHeight, 8)}`;
  if (drift > TOLERANCE)
    throw rastersDiffer(
      first,
      other,
      `have cells of different sizes, ${sizeOf(first.grid)} and ${sizeOf(grid)}`,
    );
  const steps = [(grid.west - west) / cellWidth, (grid.north - north) / cellHeight];
  if (steps.some((step) => Math.abs(step - Math.round(step)) > TOLERANCE))
    throw rastersDiffer(first, other, 'have cells that do not line up');
}

/** Two texts may name one system, so they are judged by where they put a corner. */
async function checkSystems(rasters: readonly RasterHeader[]): Promise<void> {
  const [first, ...others] = new Map(
    rasters.flatMap((raster) => (raster.crs ? [[raster.crs, raster] as const] : [])),
  ).values();
  for (const other of others) {
    const [from, to] = await Promise.all(
      [other, first].map(({ crs }) => frameOfMap({ isDegrees: false, projection: crs })),
    );
    const { west, north, cellWidth } = other.grid;
    const [x, y] = transformationOf(from, to)?.([west, north]) ?? [west, north];
    if (!(Math.hypot(x - west, y - north) < cellWidth / 2))
      throw rastersDiffer(first, other, 'are in different coordinate systems');
  }
}

/** The grid that holds all of these rasters. Throws an `InputError` if their cells are not those of one grid. */
export async function commonGrid(rasters: readonly RasterHeader[], isSystemNamed: boolean): Promise<Grid> {
  const [first] = rasters;
  if (!isSystemNamed) await checkSystems(rasters);
  for (const other of rasters) checkLattice(first, other);
  const { west, south, east, north } = rasters.map(({ grid }) => extentOfGrid(grid)).reduce(unionOf);
  const { cellWidth, cellHeight } = first.grid;
  const start = offsetIn(first.grid, { ...first.grid, west, north });
  const grid = {
    west: first.grid.west + start.column * cellWidth,
    north: first.grid.north - start.row * cellHeight,
    cellWidth,
    cellHeight,
    columns: Math.round((east - west) / cellWidth),
    rows: Math.round((north - south) / cellHeight),
  };
  checkGrid(`${first.name} with the others`, grid);
  return grid;
}
