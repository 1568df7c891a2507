import type { Position } from './coordinate-system';

/** A rectangle in the coordinates of a map. */
export interface Extent {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

/** Equal cells, numbered row by row from the north-west corner. */
export interface Grid {
  readonly west: number;
  readonly north: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly columns: number;
  readonly rows: number;
}

/** Some rows and columns of a grid. Each range stops short of its end. */
export interface CellWindow {
  readonly firstColumn: number;
  readonly endColumn: number;
  readonly firstRow: number;
  readonly endRow: number;
}

/** The most cells that a grid may have, so that their numbers fit 32 bits. */
export const MAX_GRID_CELLS = 2e9;

export const KILOMETRES_TO_A_DEGREE = 111.2;

export const NO_EXTENT: Extent = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };

export function unionOf(a: Extent, b: Extent): Extent {
  return {
    west: Math.min(a.west, b.west),
    south: Math.min(a.south, b.south),
    east: Math.max(a.east, b.east),
    north: Math.max(a.north, b.north),
  };
}

export function intersectionOf(a: Extent, b: Extent): Extent {
  return {
    west: Math.max(a.west, b.west),
    south: Math.max(a.south, b.south),
    east: Math.min(a.east, b.east),
    north: Math.min(a.north, b.north),
  };
}

export const meets = (a: Extent, b: Extent): boolean =>
  a.west <= b.east && b.west <= a.east && a.south <= b.north && b.south <= a.north;

export function padded({ west, south, east, north }: Extent, across: number, up = across): Extent {
  return { west: west - across, south: south - up, east: east + across, north: north + up };
}

/** The extent of these positions, without any that are NaN. */
export function extentOfPositions(positions: readonly Position[]): Extent {
  return positions.reduce(
    (extent, [x, y]) =>
      Number.isNaN(x) ? extent : unionOf(extent, { west: x, south: y, east: x, north: y }),
    NO_EXTENT,
  );
}

export function extentOfGrid({ west, north, cellWidth, cellHeight, columns, rows }: Grid): Extent {
  return { west, south: north - rows * cellHeight, east: west + columns * cellWidth, north };
}

export function extentOfCell(grid: Grid, cell: number): Extent {
  const column = cell % grid.columns;
  const row = Math.floor(cell / grid.columns);
  return {
    west: grid.west + column * grid.cellWidth,
    south: grid.north - (row + 1) * grid.cellHeight,
    east: grid.west + (column + 1) * grid.cellWidth,
    north: grid.north - row * grid.cellHeight,
  };
}

/** The cells that an extent touches. There are none if it lies outside the grid. */
export function windowOf(grid: Grid, { west, south, east, north }: Extent): CellWindow {
  const within = (index: number, count: number): number => Math.max(0, Math.min(count, index));
  const firstColumn = within(Math.floor((west - grid.west) / grid.cellWidth), grid.columns);
  const firstRow = within(Math.floor((grid.north - north) / grid.cellHeight), grid.rows);
  return {
    firstColumn,
    endColumn: Math.max(firstColumn, within(Math.ceil((east - grid.west) / grid.cellWidth), grid.columns)),
    firstRow,
    endRow: Math.max(firstRow, within(Math.ceil((grid.north - south) / grid.cellHeight), grid.rows)),
  };
}

/** The square cells over an extent, of a lattice that starts at 0, 0. */
export function gridOver({ west, south, east, north }: Extent, size: number): Grid {
  const firstColumn = Math.floor(west / size);
  const endRow = Math.floor(north / size) + 1;
  return {
    west: firstColumn * size,
    north: endRow * size,
    cellWidth: size,
    cellHeight: size,
    columns: Math.floor(east / size) + 1 - firstColumn,
    rows: endRow - Math.floor(south / size),
  };
}

/** The corners of an extent, anticlockwise, ending where they start. */
export const ringOfExtent = ({ west, south, east, north }: Extent): Position[] => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
