import type { Clock } from '../../../base/clock';
import { highestValues, scoreOfValues, speciesOf, type Circuit } from '../../../score/circuit/circuit';
import { Selection } from '../../../score/circuit/selection';
import { ScoreAndBound } from '../../common/score-and-bound';
import type { LinearBound } from '../relaxation/linear-bound';
import { relaxRoughly } from '../relaxation/relax';
import { addItemsGreedily } from './fill';
import { improveBySwaps } from './swap';

/** The best set found so far for one budget, as items of a circuit. */
export class Incumbent extends ScoreAndBound {
  private found: { circuit: Circuit; items: readonly number[] };

  constructor(
    root: Circuit,
    readonly budget: number,
    rough: LinearBound = relaxRoughly(root, budget - root.baseCost),
  ) {
    super(root.baseScore, Math.min(scoreOfValues(root, highestValues(root)), rough.bound));
    this.found = { circuit: root, items: [] };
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
}
