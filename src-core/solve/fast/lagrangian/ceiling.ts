import { COST, SCORE, VALUES } from './table';

/**
 * A bound on what the unfinished gates score: a constant, plus a worth for the value of each finished node.
 * Finishing a gate never raises it, so what it said at the last `refresh` stays true.
 */
export interface Ceiling {
  readonly constant: number;
  /** Whether a gate may be finished before its inputs are. */
  readonly allowsAnyOrder: boolean;
  refresh(gates: readonly number[]): void;
  worth(node: number, value: number): number;
}

/** For each row, its priced score, plus the worth of its values. */
export function findMerits(
  ceiling: Ceiling,
  price: number,
  { columns, rowCount, cells }: { columns: readonly number[]; rowCount: number; cells: ArrayLike<number> },
  merits: Float64Array,
): void {
  const stride = VALUES + columns.length;
  for (let row = 0; row < rowCount; row++)
    merits[row] = cells[row * stride + SCORE] - price * cells[row * stride + COST];
  for (let column = 0; column < columns.length; column++) {
    // The rows of a join repeat each value many times over.
    let last = 0;
    let worth = 0;
    for (let row = 0; row < rowCount; row++) {
      const value = cells[row * stride + VALUES + column];
      if (value !== 0 && value !== last) worth = ceiling.worth(columns[column], (last = value));
      if (value !== 0) merits[row] += worth;
    }
  }
}
