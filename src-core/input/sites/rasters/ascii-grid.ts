import { InputError } from '../../../base/input-error';
import { formatCount } from '../../../base/words/numbers';
import { quoted } from '../../../base/words/quoting';
import type { ByteRange } from '../../../base/byte-range';
import { BEYOND_DATA, checkGrid, wholeWindow, type Raster, type RasterHeader, type Scan } from './raster';

const HEADER_BYTES = 2048;
const STEP = 2 ** 20;
const SPACE = 32;
const MINUS = 45;
const ZERO = 48;
const HEADER_LINE =
  /\s*(ncols|nrows|[xy]ll(?:corner|center|centre)|cellsize|d[xy]|nodata(?:_value)?)[ \t]+(\S+)/giy;
const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

const openingText = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, HEADER_BYTES)).replace(BYTE_ORDER_MARK, '   ');

/** Some programs write the decimal comma of their language. */
const numberOf = (text: string): number => Number(text.replace(',', '.'));

export const isAsciiGrid = (opening: Uint8Array): boolean =>
  /^\s*n(?:cols|rows)[ \t]+\d+\s+n(?:cols|rows)[ \t]/i.test(openingText(opening.subarray(0, 200)));

function badGrid(name: string, what: string): InputError {
  return new InputError({
    code: 'damaged-raster',
    problem: `The ASCII grid ${quoted(name)} ${what}.`,
    remedy: 'Copy or download it again, or export it again from your GIS.',
  });
}

/** The number in some bytes. Most cells hold a short whole one, which is read without making a string. */
function numberIn(bytes: Uint8Array, start: number, end: number): number | string {
  const isNegative = bytes[start] === MINUS;
  let whole = 0;
  let at = isNegative ? start + 1 : start;
  for (; at < end && bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) whole = 10 * whole + bytes[at] - ZERO;
  if (at === end && bytes[end - 1] !== MINUS) return isNegative ? -whole : whole;
  let text = '';
  for (at = start; at < Math.min(end, start + 400); at++) text += String.fromCharCode(bytes[at]);
  const value = numberOf(text);
  return Number.isNaN(value) && !/^(?:-?nan|na|null|\*)$/i.test(text) ? text : value;
}

function scanCells({ name, grid, noData }: RasterHeader, file: ByteRange, start: number, scan: Scan): void {
  const { firstRow, endRow, firstColumn, endColumn } = scan.window ?? wholeWindow(grid);
  const total = grid.columns * grid.rows;
  let cell = 0;
  for (let offset = start; offset < file.length;) {
    scan.onProgress?.(offset / file.length);
    const bytes = file.subarray(offset, offset + STEP);
    let end = bytes.length;
    while (offset + bytes.length < file.length && end > 0 && bytes[end - 1] > SPACE) end--;
    if (end === 0) throw badGrid(name, 'holds something other than numbers');
    for (let at = 0; at < end; at++) {
      if (bytes[at] <= SPACE) continue;
      const first = at;
      while (at < end && bytes[at] > SPACE) at++;
      const value = numberIn(bytes, first, at);
      const row = Math.floor(cell / grid.columns);
      const column = cell++ - row * grid.columns;
      if (typeof value === 'string')
        throw badGrid(name, `has ${quoted(value)} in row ${row + 1}, column ${column + 1}`);
      if (value === noData || value === scan.noData || !(Math.abs(value) < BEYOND_DATA)) continue;
      const isWanted = row >= firstRow && row < endRow && column >= firstColumn && column < endColumn;
      if (isWanted && (value !== 0 || scan.withZeros)) scan.visit(0, row, column, value);
    }
    offset += end;
  }
  if (cell !== total)
    throw badGrid(name, `has ${formatCount(cell)} cells, but its header says ${formatCount(total)}`);
}

/** An ESRI ASCII grid, as Maxent writes them. `prj` is the text of the file beside it. */
export function openAsciiGrid(name: string, file: ByteRange, prj: string | undefined): Raster {
  const lines = [...openingText(file.subarray(0, HEADER_BYTES)).matchAll(HEADER_LINE)];
  const given = new Map(
    lines.map(([, key, value]) => [key.toLowerCase().replace('centre', 'center'), numberOf(value)]),
  );
  const required = (...values: (number | undefined)[]): number => {
    const value = values.find((one) => one !== undefined && Number.isFinite(one));
    if (value !== undefined) return value;
    throw badGrid(name, 'lacks one of ncols, nrows, xllcorner, yllcorner and cellsize in its header');
  };
  const cellWidth = required(given.get('cellsize'), given.get('dx'));
  const cellHeight = required(given.get('cellsize'), given.get('dy'));
  const rows = required(given.get('nrows'));
  const west = required(given.get('xllcorner'), (given.get('xllcenter') ?? NaN) - cellWidth / 2);
  const south = required(given.get('yllcorner'), (given.get('yllcenter') ?? NaN) - cellHeight / 2);
  const grid = {
    west,
    north: south + rows * cellHeight,
    cellWidth,
    cellHeight,
    columns: required(given.get('ncols')),
    rows,
  };
  checkGrid(name, grid);
  const header = {
    name,
    grid,
    crs: prj,
    bands: [''],
    noData: given.get('nodata_value') ?? given.get('nodata'),
  };
  const start = lines.reduce((sum, [line]) => sum + line.length, 0);
  return { ...header, scan: (scan) => scanCells(header, file, start, scan) };
}
