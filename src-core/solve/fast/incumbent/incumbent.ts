import type { Clock } from '../../../base/clock';
import { TOLERANCE } from '../../../model/solution';
import { highestValues, scoreOfValues, speciesOf, type Circuit } from '../../../score/circuit/circuit';
import { Selection } from '../../../score/circuit/selection';
import type { LinearBound } from '../relaxation/linear-bound';
import { relaxRoughly } from '../relaxation/relax';
import { addItemsGreedily } from './fill';
import { improveBySwaps } from './swap';

/** The best set found so far for one budget, and the least upper bound proved so far. */
export class Incumbent {
  score: number;
  /** An upper bound on every set that beats `target`. */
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

  /** The score that a set must beat to be worth looking at. The rest of the tolerance is left for rounding. */
  get target(): number {
    return this.score * (1 + TOLERANCE / 4);
  }

  get isProved(): boolean {
    return this.bound <= this.target;
  }

  /** A score that no set exceeds, whatever pruning and rounding have cost. */
  get upperBound(): number {
    return Math.max(this.bound, this.score) * (1 + TOLERANCE / 2);
  }

  /** The set's items, numbered as in the circuit that it was found in. */
  get items(): readonly number[] {
    return this.found.items;
  }

  species(): number[] {
    return speciesOf(this.found.circuit, this.found.items);
  }

  /** Takes the set if it scores more. It must fit the budget. */
  offer(circuit: Circuit, items: readonly number[], score: number): void {
    if (score <= this.score) return;
    this.score = score;
    this.found = { circuit, items };
  }

  /**
   * Offers the set after greedy choice has spent what is left. Returns the last gain per cost.
   * Swaps then improve it, until the clock's work reaches `swapUntil`.
   */
  offerFilled(circuit: Circuit, items: readonly number[], clock: Clock, swapUntil = 0): number {
    const selection = new Selection(circuit, items);
    try {
      const rate = addItemsGreedily(selection, this.budget, clock);
      if (clock.work < swapUntil) improveBySwaps(selection, this.budget, clock, swapUntil);
      return rate;
    } finally {
      this.offer(circuit, selection.items(), selection.score);
    }
  }

  /** A copy for the search of a part of the sets, whose bound says nothing of the others. */
  forPart(bound: number): Incumbent {
    return Object.assign(Object.create(Incumbent.prototype) as Incumbent, this, { bound });
  }

  adopt({ found, score }: Incumbent): void {
    this.offer(found.circuit, found.items, score);
  }

  capAt(bound: number): void {
    if (bound < this.bound) this.bound = bound;
  }
}
