import type { GeoKeys } from '../../../base/geography/geo-keys';
import type { CellWindow, Grid } from '../../../base/geography/grid';
import { InputError } from '../../../base/input-error';
import { formatCount } from '../../../base/words/numbers';
import { quoted } from '../../../base/words/quoting';

const MAX_RASTER_CELLS = 1e9;
/** Programs mark missing cells with the largest number that they have, and do not always say so. */
export const BEYOND_DATA = 1e37;

/** The packed blocks that were found to hold nothing. The rasters of a study share most of theirs. */
export type EmptyBlocks = Map<string, Uint8Array[]>;

export interface Scan {
  /** Receives each cell that has a value, in no fixed order. Rows count from the north. */
  readonly visit: (band: number, row: number, column: number, value: number) => void;
  /** Whether cells of 0 are visited too. */
  readonly withZeros?: boolean;
  /** A value that means no data, besides any that the file names. */
  readonly noData?: number;
  /** The only cells to visit. */
  readonly window?: CellWindow;
  readonly emptyBlocks?: EmptyBlocks;
  /** Hears of the share that has been read. It may throw to stop. */
  readonly onProgress?: (done: number) => void;
}

export interface RasterHeader {
  readonly name: string;
  readonly grid: Grid;
  /** The coordinate system, as `findCoordinateSystem` takes it. */
  readonly crs?: string;
  readonly geoKeys?: GeoKeys;
  /** The description of each band, which may be empty. */
  readonly bands: readonly string[];
  readonly noData?: number;
}

export interface Raster extends RasterHeader {
  scan(scan: Scan): void;
}

export function damagedRaster(name: string): InputError {
  return new InputError({
    code: 'damaged-raster',
    problem: `The raster ${quoted(name)} is damaged or was cut short.`,
    remedy: 'Copy or download it again, or export it again from your GIS.',
  });
}

/** `what` follows the name of the file: "is rotated". */
export function unreadRaster(name: string, what: string): InputError {
  return new InputError({
    code: 'unread-raster',
    problem: `The raster ${quoted(name)} ${what}, which NetPD does not read.`,
    remedy:
      'In your GIS, export it as a north-up GeoTIFF with a no-data value, and with LZW, Deflate or no compression.',
  });
}

export function checkGrid(name: string, grid: Grid): void {
  const { west, north, cellWidth, cellHeight, columns, rows } = grid;
  const isSound = [columns, rows].every((count) => Number.isInteger(count) && count > 0);
  const arePlaces = [west, north, cellWidth * columns, cellHeight * rows].every(
    (value) => Math.abs(value) < 1e12,
  );
  if (!isSound || !arePlaces || !(cellWidth > 1e-12 && cellHeight > 1e-12)) throw damagedRaster(name);
  if (columns * rows <= MAX_RASTER_CELLS) return;
  throw new InputError({
    code: 'raster-too-large',
    problem: `The raster ${quoted(name)} has ${formatCount(columns * rows)} cells, over the limit of ${formatCount(MAX_RASTER_CELLS)}.`,
    remedy: 'Crop it to the region that you study, or resample it to larger cells.',
  });
}

export const wholeWindow = ({ columns, rows }: Grid): CellWindow => ({
  firstColumn: 0,
  endColumn: columns,
  firstRow: 0,
  endRow: rows,
});
