import type { Clock } from '../../../base/clock';
import { TOLERANCE } from '../../../model/solution';
import { highestValues, scoreOfValues, speciesOf, type Circuit } from '../../../score/circuit/circuit';
import { Selection } from '../../../score/circuit/selection';
import type { LinearBound } from '../relaxation/linear-bound';
import { relaxRoughly } from '../relaxation/relax';
import { fill } from './fill';

/** The best set found so far for one budget, and the least upper bound proved so far. */
export class Incumbent {
  score: number;
  /** True of every set that beats `target`. */
  bound: number;
  private found: { circuit: Circuit; items: readonly number[] };

  constructor(
    root: Circuit,
    readonly budget: number,
    rough: LinearBound = relaxRoughly(root, budget - root.baseCost),
  ) {
    this.found = { circuit: root, items: [] };
    this.score = root.baseScore;
    this.bound = Math.min(scoreOfValues(root, highestValues(root)), rough.bound);
  }

  /** Sets that cannot beat this need not be looked at. The rest of the tolerance is left for rounding. */
  get target(): number {
    return this.score * (1 + TOLERANCE / 4);
  }

  get isProved(): boolean {
    return this.bound <= this.target;
  }

  /** No set scores more, whatever pruning and rounding have cost. */
  get upperBound(): number {
    return Math.max(this.bound, this.score) * (1 + TOLERANCE / 2);
  }

  /** Of the circuit that the set was found in. */
  get items(): readonly number[] {
    return this.found.items;
  }

  species(): number[] {
    return speciesOf(this.found.circuit, this.found.items);
  }

  /** The set must fit the budget. */
  offer(circuit: Circuit, items: readonly number[], score: number): void {
    if (score <= this.score) return;
    this.score = score;
    this.found = { circuit, items };
  }

  /** Offers the set after greedy choice has spent what is left. Returns the last gain per cost. */
  offerFilled(circuit: Circuit, items: readonly number[], clock: Clock): number {
    const selection = new Selection(circuit, items);
    try {
      return fill(selection, this.budget, clock);
    } finally {
      this.offer(circuit, selection.items(), selection.score);
    }
  }

  capAt(bound: number): void {
    if (bound < this.bound) this.bound = bound;
  }
}
