import type { Clock } from '../../../base/clock';
import { groupBy } from '../../../model/network/build-graph';
import type { Elimination } from './elimination-order';

/** A symmetric positive definite matrix over the nodes of a circuit, factored in place as L D Lᵀ. */
export class SparseCholesky {
  /** The diagonal by rank, then the entries below it, column by column. Fill it through `place`. */
  readonly entries: Float64Array;
  private readonly size: number;
  private readonly rank: Int32Array;
  private readonly columnStart: Int32Array;
  private readonly rowOf: Int32Array;
  private readonly columnOf: Int32Array;
  private readonly byRow: { start: Int32Array; items: Int32Array };
  private readonly dense: Float64Array;

  constructor({ rank, neighbours }: Elimination) {
    const size = (this.size = rank.length);
    this.rank = rank;
    const nodeAt = new Int32Array(size);
    const start = (this.columnStart = new Int32Array(size + 1));
    for (let node = 0; node < size; node++) nodeAt[rank[node]] = node;
    start[0] = size;
    for (let column = 0; column < size; column++)
      start[column + 1] = start[column] + neighbours[nodeAt[column]].length;

    this.rowOf = new Int32Array(start[size]);
    this.columnOf = new Int32Array(start[size]);
    for (let column = 0, at = size; column < size; column++) {
      for (const other of neighbours[nodeAt[column]]) {
        this.rowOf[at] = rank[other];
        this.columnOf[at++] = column;
      }
    }
    // Dealing the entries out row by row sorts each column.
    this.byRow = groupBy(this.rowOf.subarray(size), size);
    const next = start.slice();
    for (let row = 0; row < size; row++) {
      for (let i = this.byRow.start[row]; i < this.byRow.start[row + 1]; i++) {
        const at = next[this.columnOf[size + this.byRow.items[i]]]++;
        this.rowOf[at] = row;
        this.byRow.items[i] = at;
      }
    }
    this.entries = new Float64Array(start[size]);
    this.dense = new Float64Array(size);
  }

  /** Where the entry for two linked nodes, or for one node twice, lies in `entries`. */
  place(a: number, b: number): number {
    const column = Math.min(this.rank[a], this.rank[b]);
    return a === b
      ? column
      : this.rowOf.indexOf(Math.max(this.rank[a], this.rank[b]), this.columnStart[column]);
  }

  factor(clock: Clock): void {
    const { size, entries, columnStart, rowOf, columnOf, dense } = this;
    const { start, items } = this.byRow;
    dense.fill(0);
    let steps = 0;
    for (let column = 0; column < size; column++) {
      let pivot = entries[column];
      for (let i = start[column]; i < start[column + 1]; i++) {
        const at = items[i];
        const earlier = columnOf[at];
        const scaled = entries[at] * entries[earlier];
        const end = columnStart[earlier + 1];
        pivot -= scaled * entries[at];
        for (let below = at + 1; below < end; below++) dense[rowOf[below]] += scaled * entries[below];
        steps += end - at;
      }
      // Near the optimum a pivot can cancel to nothing. A huge one freezes that direction instead.
      entries[column] = pivot = pivot > 1e-15 * entries[column] ? pivot : 1e100;
      for (let at = columnStart[column]; at < columnStart[column + 1]; at++) {
        entries[at] = (entries[at] - dense[rowOf[at]]) / pivot;
        dense[rowOf[at]] = 0;
      }
      if (steps < 50_000 && column < size - 1) continue;
      clock.spend(steps / 2);
      steps = 0;
    }
  }

  /** Overwrites the right-hand side, given by node, with the solution. */
  solve(vector: Float64Array): void {
    const { size, entries, columnStart, rowOf, rank, dense } = this;
    for (let node = 0; node < size; node++) dense[rank[node]] = vector[node];
    for (let column = 0; column < size; column++) {
      const value = dense[column];
      for (let at = columnStart[column]; at < columnStart[column + 1]; at++)
        dense[rowOf[at]] -= entries[at] * value;
    }
    for (let column = size - 1; column >= 0; column--) {
      let value = dense[column] / entries[column];
      for (let at = columnStart[column]; at < columnStart[column + 1]; at++)
        value -= entries[at] * dense[rowOf[at]];
      dense[column] = value;
    }
    for (let node = 0; node < size; node++) vector[node] = dense[rank[node]];
  }
}
