import type { Clock } from '../../../base/clock';
import type { Circuit } from '../../../score/circuit/circuit';
import type { Elimination } from './elimination-order';
import { SparseCholesky } from './sparse-cholesky';

/**
 * The constraints G x ≤ limit on the values x of a circuit's nodes. Node v has rows 2v and 2v + 1: an item lies
 * between 0 and 1, and a gate under its planes of tilt 0 and 1. The last row is the budget, scaled to 1.
 */
export class LinearProgram {
  readonly rowCount: number;
  readonly limit: Float64Array;
  /** For each row of a gate, how much of each input its plane passes on. */
  private readonly left: Float64Array;
  private readonly right: Float64Array;
  private readonly cost: Float64Array;
  private readonly matrix: SparseCholesky;
  /** Six places for each node: where its pairs with itself and its inputs lie in the matrix. */
  private readonly places: Int32Array;
  private readonly solvedCost: Float64Array;
  private budgetPivot = 0;

  constructor(
    private readonly circuit: Circuit,
    highest: Float64Array,
    room: number,
    elimination: Elimination,
  ) {
    const { itemCount, size, input, share } = circuit;
    this.rowCount = 2 * size + 1;
    this.limit = new Float64Array(this.rowCount);
    this.left = new Float64Array(2 * size);
    this.right = new Float64Array(2 * size);
    this.cost = circuit.cost.map((cost) => cost / room);
    this.solvedCost = new Float64Array(size);
    const matrix = (this.matrix = new SparseCholesky(elimination));
    const places = (this.places = new Int32Array(6 * size));
    this.limit[2 * size] = 1;
    for (let node = 0; node < size; node++) {
      places[6 * node] = matrix.place(node, node);
      this.limit[2 * node + 1] = 1;
      if (node < itemCount) continue;
      const a = input[2 * node];
      const b = input[2 * node + 1];
      const mostLeft = share[2 * node] * highest[a];
      const mostRight = share[2 * node + 1] * highest[b];
      this.limit[2 * node + 1] = mostLeft * mostRight;
      for (let tilt = 0; tilt < 2; tilt++) {
        const left = share[2 * node] * (1 - tilt * mostRight);
        const right = share[2 * node + 1] * (1 - tilt * mostLeft);
        this.left[2 * node + tilt] = a === b ? left + right : left;
        this.right[2 * node + tilt] = a === b ? 0 : right;
      }
      places[6 * node + 1] = matrix.place(node, a);
      places[6 * node + 2] = matrix.place(node, b);
      places[6 * node + 3] = matrix.place(a, a);
      places[6 * node + 4] = matrix.place(a, b);
      places[6 * node + 5] = matrix.place(b, b);
    }
  }

  /** Sets `rows` to G x. */
  apply(x: Float64Array, rows: Float64Array): void {
    const { itemCount, size, input } = this.circuit;
    const { left, right, cost } = this;
    let spent = 0;
    for (let item = 0; item < itemCount; item++) {
      rows[2 * item] = -x[item];
      rows[2 * item + 1] = x[item];
      spent += cost[item] * x[item];
    }
    for (let row = 2 * itemCount; row < 2 * size; row++) {
      rows[row] = x[row >> 1] - left[row] * x[input[row & ~1]] - right[row] * x[input[row | 1]];
    }
    rows[2 * size] = spent;
  }

  /** Adds Gᵀ `rows` to x. */
  addTransposed(rows: Float64Array, x: Float64Array): void {
    const { itemCount, size, input } = this.circuit;
    const { left, right, cost } = this;
    for (let item = 0; item < itemCount; item++)
      x[item] += rows[2 * item + 1] - rows[2 * item] + cost[item] * rows[2 * size];
    for (let row = 2 * itemCount; row < 2 * size; row += 2) {
      x[row >> 1] += rows[row] + rows[row + 1];
      x[input[row]] -= left[row] * rows[row] + left[row + 1] * rows[row + 1];
      x[input[row + 1]] -= right[row] * rows[row] + right[row + 1] * rows[row + 1];
    }
  }

  /** Prepares `solve` for Gᵀ diag(scale) G. The dense budget row stays outside the sparse factor. */
  factor(scale: Float64Array, clock: Clock): void {
    const { itemCount, size } = this.circuit;
    const { left, right, places, matrix } = this;
    const { entries } = matrix;
    entries.fill(0);
    for (let node = 0; node < size; node++) {
      const row = 2 * node;
      entries[places[6 * node]] += scale[row] + scale[row + 1];
      if (node < itemCount) continue;
      const left0 = scale[row] * left[row];
      const left1 = scale[row + 1] * left[row + 1];
      const right0 = scale[row] * right[row];
      const right1 = scale[row + 1] * right[row + 1];
      entries[places[6 * node + 1]] -= left0 + left1;
      entries[places[6 * node + 2]] -= right0 + right1;
      entries[places[6 * node + 3]] += left0 * left[row] + left1 * left[row + 1];
      entries[places[6 * node + 4]] += left0 * right[row] + left1 * right[row + 1];
      entries[places[6 * node + 5]] += right0 * right[row] + right1 * right[row + 1];
    }
    matrix.factor(clock);
    this.solvedCost.fill(0).set(this.cost);
    matrix.solve(this.solvedCost);
    this.budgetPivot = 1 / scale[2 * size] + this.spending(this.solvedCost);
    clock.spend(30 * size + 3 * entries.length);
  }

  /** Solves the factored system in place, by the Sherman-Morrison formula. */
  solve(x: Float64Array): void {
    this.matrix.solve(x);
    const excess = this.spending(x) / this.budgetPivot;
    for (let node = 0; node < x.length; node++) x[node] -= excess * this.solvedCost[node];
  }

  private spending(x: Float64Array): number {
    let spent = 0;
    for (let item = 0; item < this.cost.length; item++) spent += this.cost[item] * x[item];
    return spent;
  }
}
