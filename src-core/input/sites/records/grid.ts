import { extentOfPositions, MAX_GRID_CELLS } from '../../../base/geography/grid';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { countOf } from '../../../base/words/words';
import type { OccurrenceOptions } from '../../../model/site-options';
import { checkSiteCount } from '../../tables/limits';
import { geometryOfCell, tidy } from './cell-geometry';
import type { SiteGeometry, SiteGrid } from './geometry';

const MOST_ACROSS = 30;
const SAMPLE = 50_000;

/** The width of the values, without the hundredth at each end, where strays lie. */
function spanOf(values: readonly number[]): number {
  const step = Math.ceil(values.length / SAMPLE);
  const sorted = Float64Array.from(
    values.filter((value, i) => i % step === 0 && !Number.isNaN(value)),
  ).sort();
  const strays = Math.floor(sorted.length / 100);
  return sorted[sorted.length - 1 - strays] - sorted[strays];
}

/** A round size that gives up to about 30 cells across, and fewer for few records. */
export function suggestGrid(x: readonly number[], y: readonly number[]): number {
  return roundCellSize(
    Math.max(spanOf(x), spanOf(y)) / Math.min(MOST_ACROSS, Math.max(3, Math.sqrt(x.length) / 2)),
  );
}

/** The round size of 1, 2 or 5 times a power of ten that is near this one. */
export function roundCellSize(size: number): number {
  if (!(size > 1e-6 && size < 1e15)) return 1;
  const power = Math.floor(Math.log10(size));
  return Number(`${[1, 2, 5].find((digit) => digit * 10 ** power >= size * 0.8) ?? 10}e${power}`);
}

export interface GridCell {
  readonly name: string;
  readonly geometry: SiteGeometry;
}

export function checkGridSize(size: number, isDegrees: boolean): void {
  if (!isDegrees || size <= 180) return;
  throw new InputError({
    code: 'grid-too-coarse',
    problem: `The coordinates are degrees, so a cell cannot be ${size} wide.`,
    remedy: 'Give the size in degrees (0.1 is about 11 km), or in kilometres.',
  });
}

/** The notice that says which cells some records or ranges were put in. */
export function describeGrid(
  what: string,
  count: number,
  { grid, gridUnit }: Pick<OccurrenceOptions, 'grid' | 'gridUnit'>,
  isDegrees: boolean,
): Notice {
  const size = gridUnit
    ? `${grid} km a side and of equal area`
    : `${grid}${isDegrees ? '°' : ' units'} a side`;
  const message = `The ${what} fall in ${countOf(count, 'cell')} of ${size}, each named for its ${gridUnit ? 'centre' : 'south-west corner'}. Another size may give another answer.`;
  return { code: 'grid', message };
}

function sideAt(index: number, size: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, tidy(index * size)));
}

/** The name of a cell of the lattice that starts at 0, 0: that of its south-west corner. */
export function cornerName(column: number, row: number, size: number, isDegrees: boolean): string {
  if (!isDegrees) return `x${tidy(column * size)}_y${tidy(row * size)}`;
  const west = sideAt(column, size, 180);
  const south = sideAt(row, size, 90);
  return `${Math.abs(south)}${south < 0 ? 'S' : 'N'}_${Math.abs(west)}${west < 0 ? 'W' : 'E'}`;
}

function cellAt(column: number, row: number, size: number, isDegrees: boolean): GridCell {
  const [west, east] = [column, column + 1].map((index) => sideAt(index, size, isDegrees ? 180 : Infinity));
  const [south, north] = [row, row + 1].map((index) => tidy(index * size));
  return {
    name: cornerName(column, row, size, isDegrees),
    geometry: geometryOfCell({ west, south, east, north }, isDegrees),
  };
}

/** The smallest grid that holds some cells of the lattice, unless it has too many cells to number. */
function gridAround(cells: readonly { column: number; row: number }[], size: number): SiteGrid | undefined {
  const { west, south, east, north } = extentOfPositions(cells.map(({ column, row }) => [column, row]));
  const columns = east - west + 1;
  const rows = north - south + 1;
  if (cells.length === 0 || columns * rows > MAX_GRID_CELLS) return undefined;
  return {
    west: tidy(west * size),
    north: tidy((north + 1) * size),
    cellWidth: size,
    cellHeight: size,
    columns,
    rows,
    cells: Int32Array.from(cells, ({ column, row }) => (north - row) * columns + column - west),
  };
}

/**
 * The cells that hold points, from north-west to south-east, and each point's cell (-1 for NaN). The grid starts
 * at 0, 0, so a cell and its name, that of its south-west corner, do not depend on the other points.
 */
export function gridPoints(
  x: readonly number[],
  y: readonly number[],
  size: number,
  isDegrees: boolean,
): { cells: GridCell[]; cellOf: Int32Array; grid?: SiteGrid } {
  const indexOf = (value: number, limit: number): number => {
    const steps = value / size;
    if (Math.abs(steps) > 1e11) {
      const problem = `Cells of size ${size} are too small for the coordinate ${value}.`;
      throw new InputError({ code: 'grid-too-fine', problem, remedy: 'Use larger cells.' });
    }
    // A point on a border belongs to the cell that starts there, though 0.3 / 0.1 is just under 3.
    const index = Math.floor(steps + Math.abs(steps) * 1e-14);
    return isDegrees && value >= limit ? Math.ceil(tidy(limit / size)) - 1 : index;
  };
  const rows = new Map<number, Map<number, number>>();
  const found: { column: number; row: number; id: number }[] = [];
  const cellOf = new Int32Array(x.length).fill(-1);
  for (let i = 0; i < x.length; i++) {
    if (Number.isNaN(x[i])) continue;
    const column = indexOf(x[i], 180);
    const row = indexOf(y[i], 90);
    let columns = rows.get(row);
    if (columns === undefined) rows.set(row, (columns = new Map()));
    let id = columns.get(column);
    if (id === undefined) {
      columns.set(column, (id = found.length));
      checkSiteCount(found.push({ column, row, id }));
    }
    cellOf[i] = id;
  }
  found.sort((a, b) => b.row - a.row || a.column - b.column);
  const places = new Int32Array(found.length);
  found.forEach(({ id }, place) => (places[id] = place));
  return {
    cells: found.map(({ column, row }) => cellAt(column, row, size, isDegrees)),
    cellOf: cellOf.map((id) => (id < 0 ? id : places[id])),
    grid: gridAround(found, size),
  };
}
