import type { Grid } from '../../../base/geography/grid';
import type { ByteRange } from '../../../base/byte-range';
import { BEYOND_DATA, damagedRaster, wholeWindow, type Scan } from './raster';
import { bytesInRow, FLOATING_POINT, samplesOf, type SampleLayout } from './tiff-samples';

/** The strips or tiles of a TIFF, and what their numbers mean. */
export interface TiffBlocks {
  readonly name: string;
  readonly file: ByteRange;
  readonly grid: Grid;
  readonly isSouthUp: boolean;
  readonly layout: SampleLayout;
  readonly compression: number;
  /** The height of a block, in cells. */
  readonly height: number;
  readonly offsets: ArrayLike<number>;
  readonly sizes: ArrayLike<number>;
  readonly noData: number | undefined;
  /** For each band: a cell's value is its number times the scale, plus the offset. */
  readonly scaling: readonly { readonly scale: number; readonly offset: number }[];
  /** Fills `output` from a packed block, and says whether it could. */
  readonly unpack: (packed: Uint8Array, output: Uint8Array) => boolean;
}

/** The place of a block in its raster. */
interface Block {
  readonly firstBand: number;
  readonly top: number;
  readonly left: number;
  readonly rows: number;
}

/** Only blocks that packing shrank this many times are remembered as empty, so that they take little room. */
const WORTH_REMEMBERING = 8;

function areEqual(a: Uint8Array, b: Uint8Array | undefined): boolean {
  if (a.length !== b?.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Visits the values of a block that lie in the window, and says whether it has none there. */
function visitBlock(values: ArrayLike<number>, block: Block, tiff: TiffBlocks, scan: Scan): boolean {
  const { grid, layout, scaling } = tiff;
  const { interleaved, width } = layout;
  const { firstRow, endRow, firstColumn, endColumn } = scan.window ?? wholeWindow(grid);
  const isSingle = layout.format === FLOATING_POINT && layout.bits === 32;
  // A no-data value is written with more digits than a cell of 32 bits holds.
  const [ownNoData, givenNoData] = [tiff.noData, scan.noData].map((value = NaN) =>
    isSingle ? Math.fround(value) : value,
  );
  const zero = scan.withZeros || scaling.some(({ offset }) => offset !== 0) ? NaN : 0;
  let isEmpty = true;
  for (let line = 0; line < block.rows; line++) {
    const row = tiff.isSouthUp ? grid.rows - 1 - block.top - line : block.top + line;
    if (row < firstRow || row >= endRow) continue;
    const start = line * width * interleaved;
    const end = start + Math.min(width, endColumn - block.left) * interleaved;
    for (let at = start + Math.max(0, firstColumn - block.left) * interleaved; at < end; at++) {
      const stored = values[at];
      if (
        stored === zero ||
        stored === ownNoData ||
        stored === givenNoData ||
        !(Math.abs(stored) < BEYOND_DATA)
      )
        continue;
      const column = interleaved === 1 ? at - start : Math.floor((at - start) / interleaved);
      const band = block.firstBand + at - start - column * interleaved;
      const value = stored * scaling[band].scale + scaling[band].offset;
      if (value !== 0 || scan.withZeros) scan.visit(band, row, block.left + column, value);
      isEmpty = false;
    }
  }
  return isEmpty;
}

export function scanBlocks(tiff: TiffBlocks, scan: Scan): void {
  const { name, file, grid, layout, height, offsets, sizes } = tiff;
  const window = scan.window ?? wholeWindow(grid);
  const across = Math.ceil(grid.columns / layout.width);
  const inPlane = across * Math.ceil(grid.rows / height);
  const hasOffset = tiff.scaling.some(({ offset }) => offset !== 0);
  const kind = JSON.stringify([
    layout,
    height,
    grid.columns,
    grid.rows,
    window,
    tiff.compression,
    String(tiff.noData),
    tiff.isSouthUp,
    hasOffset,
  ]);
  const empty = scan.emptyBlocks?.get(kind) ?? [];
  scan.emptyBlocks?.set(kind, empty);
  const buffer = new Uint8Array(height * bytesInRow(layout));
  for (let index = 0; index < offsets.length; index++) {
    const place = index % inPlane;
    const top = Math.floor(place / across) * height;
    const left = (place % across) * layout.width;
    const rows = Math.min(height, grid.rows - top);
    const north = tiff.isSouthUp ? grid.rows - top - rows : top;
    if (north >= window.endRow || north + rows <= window.firstRow) continue;
    if (left >= window.endColumn || left + layout.width <= window.firstColumn) continue;
    const packed = file.subarray(offsets[index], offsets[index] + sizes[index]);
    // A sparse file leaves out its blocks of no data or, if it has no such value, of zeros.
    if (packed.length === 0 ? tiff.noData !== undefined : areEqual(packed, empty[place])) continue;
    scan.onProgress?.(index / offsets.length);
    const bytes = buffer.subarray(0, rows * bytesInRow(layout));
    if (packed.length === 0) bytes.fill(0);
    else if (!tiff.unpack(packed, bytes)) throw damagedRaster(name);
    const block = { firstBand: Math.floor(index / inPlane), top, left, rows };
    const isEmpty = visitBlock(samplesOf(bytes, layout), block, tiff, scan);
    if (isEmpty && packed.length * WORTH_REMEMBERING < bytes.length) empty[place] = new Uint8Array(packed);
  }
}
