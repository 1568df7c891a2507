import { InputError } from '../../../base/input-error';
import { checkSiteCount } from '../../tables/limits';
import type { Point, SiteGeometry } from './geometry';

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
  const size = Math.max(spanOf(x), spanOf(y)) / Math.min(MOST_ACROSS, Math.max(3, Math.sqrt(x.length) / 2));
  if (!(size > 1e-6 && size < 1e15)) return 1;
  const power = Math.floor(Math.log10(size));
  return Number(`${[1, 2, 5].find((digit) => digit * 10 ** power >= size * 0.8) ?? 10}e${power}`);
}

export interface GridCell {
  readonly name: string;
  readonly geometry: SiteGeometry;
}

/** Without the noise of binary fractions: 3 times 0.1 is 0.3. */
const tidy = (value: number): number => Number(value.toPrecision(14));

function cellAt(column: number, row: number, size: number, isDegrees: boolean): GridCell {
  const edge = (index: number, limit: number): number =>
    isDegrees ? Math.max(-limit, Math.min(limit, tidy(index * size))) : tidy(index * size);
  const west = edge(column, 180);
  const east = edge(column + 1, 180);
  const south = edge(row, 90);
  const north = edge(row + 1, 90);
  const name = isDegrees
    ? `${Math.abs(south)}${south < 0 ? 'S' : 'N'}_${Math.abs(west)}${west < 0 ? 'W' : 'E'}`
    : `x${west}_y${south}`;
  const ring: Point[] = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return {
    name,
    geometry: { point: [tidy((west + east) / 2), tidy((south + north) / 2)], outline: [[ring]] },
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
): { cells: GridCell[]; cellOf: Int32Array } {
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
  };
}
