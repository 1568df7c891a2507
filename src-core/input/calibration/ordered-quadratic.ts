import { factor } from './cholesky';

/** `x[upper] >= x[lower]`. The index one past the variables stands for the constant 0. */
export interface Order {
  readonly upper: number;
  readonly lower: number;
}

/** The variables that tight orders join have one value, so each such group is one unknown. */
interface Groups {
  /** The group of each variable, or -1 if it is tied to 0. */
  readonly groupOf: Int32Array;
  readonly count: number;
  /** The tight orders as a forest: each variable that is not a root, after the one it hangs from. */
  readonly forest: readonly { variable: number; from: number; order: number }[];
  readonly solve: (right: Float64Array) => Float64Array;
}

/** A multiplier is negative only if it is so by more than this share of the terms that were summed for it, plus 1. */
const ROUNDING = 1e-14;
const MOST_ROUNDING = 1e-8;

/**
 * Minimises x'Qx / 2 - b'x under orders, for a positive definite Q, by the primal active-set method. It ends only
 * when the conditions of Karush, Kuhn and Tucker hold. The tight orders and their factorisation are kept for the
 * next `b`.
 */
export class OrderedQuadratic {
  private readonly tight = new Set<number>();
  private groups?: Groups;

  constructor(
    private readonly matrix: Float64Array,
    private readonly size: number,
    private readonly orders: readonly Order[],
  ) {}

  /** Scale `b` so that the result is of the order of 1. Its last entry is the constant 0. `poll` is called at each step. */
  minimise(b: Float64Array, poll: () => void): Float64Array {
    let x = this.feasibleStart(b, poll);
    const visited = new Set<string>();
    for (let tolerance = ROUNDING; tolerance <= MOST_ROUNDING;) {
      const released = this.firstToRelease(x, b, tolerance);
      if (released === undefined) return x;
      // Only rounding can lead back to the same tight orders, so it is larger than was allowed for.
      const state = String(Int32Array.from(this.tight).sort());
      if (visited.has(state)) {
        tolerance *= 10;
        visited.clear();
        continue;
      }
      visited.add(state);
      this.setTight(released, false);
      x = this.descend(x, b, poll);
    }
    throw new Error('The active-set method did not end.');
  }

  /** Goes to the minimum on the tight orders, tightening each order that stands in the way. */
  private descend(start: Float64Array, b: Float64Array, poll: () => void): Float64Array {
    for (let x = start; ;) {
      poll();
      const target = this.minimiseOnTight(b);
      const { order, step } = this.firstToBlock(x, target);
      if (order < 0) return target;
      x = x.map((value, i) => value + step * (target[i] - value));
      this.setTight(order, true);
    }
  }

  private setTight(order: number, isTight: boolean): void {
    if (isTight) this.tight.add(order);
    else this.tight.delete(order);
    this.groups = undefined;
  }

  /** Ties every broken order at once until none is, which leaves few steps for the method itself. */
  private feasibleStart(b: Float64Array, poll: () => void): Float64Array {
    for (;;) {
      poll();
      const x = this.minimiseOnTight(b);
      const broken = this.orders.flatMap(({ upper, lower }, order) => (x[upper] < x[lower] ? order : []));
      if (broken.length === 0) return x;
      for (const order of broken) this.setTight(order, true);
    }
  }

  /** Also loosens each order that closes a cycle, since the others imply it. */
  private findGroups(): Groups {
    const { matrix, size, orders, tight } = this;
    const touching = Array.from({ length: size + 1 }, (): number[] => []);
    for (const order of tight)
      for (const end of [orders[order].upper, orders[order].lower]) touching[end].push(order);
    const groupOf = new Int32Array(size + 1).fill(-2);
    const forest: Groups['forest'][number][] = [];
    let count = -1;
    for (const root of [size, ...Array(size).keys()]) {
      if (groupOf[root] !== -2) continue;
      groupOf[root] = count++;
      const reached = [root];
      for (const from of reached) {
        for (const order of touching[from]) {
          const variable = orders[order].upper + orders[order].lower - from;
          if (groupOf[variable] !== -2) continue;
          groupOf[variable] = groupOf[root];
          forest.push({ variable, from, order });
          reached.push(variable);
        }
      }
    }
    tight.clear();
    for (const { order } of forest) tight.add(order);
    const reduced = new Float64Array(count * count);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size && groupOf[i] >= 0; j++)
        if (groupOf[j] >= 0) reduced[groupOf[i] * count + groupOf[j]] += matrix[i * size + j];
    }
    return { groupOf, count, forest, solve: factor(reduced, count) };
  }

  private minimiseOnTight(b: Float64Array): Float64Array {
    const { groupOf, count, solve } = (this.groups ??= this.findGroups());
    const right = new Float64Array(count);
    for (let i = 0; i < this.size; i++) if (groupOf[i] >= 0) right[groupOf[i]] += b[i];
    const values = solve(right);
    return Float64Array.from(groupOf, (group) => (group < 0 ? 0 : values[group]));
  }

  /** A multiplier is the sum of the gradient on one side of its order. Taking the first is Bland's rule against cycling. */
  private firstToRelease(x: Float64Array, b: Float64Array, tolerance: number): number | undefined {
    const { matrix, size, orders } = this;
    const { forest } = (this.groups ??= this.findGroups());
    const slope = new Float64Array(size + 1);
    const magnitude = new Float64Array(size + 1);
    let first: number | undefined;
    for (const { variable, from, order } of [...forest].reverse()) {
      let pull = 0;
      for (let j = 0; j < size; j++) pull += matrix[variable * size + j] * x[j];
      slope[from] += slope[variable] += pull - b[variable];
      magnitude[from] += magnitude[variable] += Math.abs(pull) + Math.abs(b[variable]);
      const multiplier = variable === orders[order].upper ? slope[variable] : -slope[variable];
      if (multiplier < -tolerance * (1 + magnitude[variable])) first = Math.min(first ?? order, order);
    }
    return first;
  }

  /** The first order that the way from `x` to `target` would break, or -1, and the share of the way up to it. */
  private firstToBlock(x: Float64Array, target: Float64Array): { order: number; step: number } {
    let first = { order: -1, step: Infinity };
    this.orders.forEach(({ upper, lower }, order) => {
      const excess = target[lower] - target[upper];
      if (excess <= 0) return;
      const slack = Math.max(0, x[upper] - x[lower]);
      const step = slack / (slack + excess);
      if (step < first.step) first = { order, step };
    });
    return first;
  }
}
