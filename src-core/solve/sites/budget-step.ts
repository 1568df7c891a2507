import type { Knapsack } from './knapsack';

const MOST_TRIALS = 40;

/** A step of each share along its slope, less a price for its cost that keeps the shares within the budget. */
export class BudgetStep {
  /** The change of each share. */
  readonly direction: Float64Array;
  /** The worth of a unit of the budget at the last step. */
  private price = 0;

  constructor(private readonly knapsack: Knapsack) {
    this.direction = new Float64Array(knapsack.costs.length);
  }

  /** Finds the price by Newton's method within a bracket. Each share moves by `length` over its curvature. */
  aim(share: Float64Array, slope: Float64Array, curvature: Float64Array, length: number): void {
    const { direction } = this;
    const { costs, capacity, nextRate } = this.knapsack;
    let low = 0;
    let high = Infinity;
    let price = nextRate === 0 ? 0 : this.price || nextRate;
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      let excess = -capacity;
      let give = 0;
      for (let place = 0; place < share.length; place++) {
        const scale = length / curvature[place];
        const wanted = share[place] + scale * (slope[place] - price * costs[place]);
        const reached = wanted > 0 ? (wanted < 1 ? wanted : 1) : 0;
        if (reached === wanted) give += scale * costs[place] * costs[place];
        direction[place] = reached - share[place];
        excess += reached * costs[place];
      }
      if (Math.abs(excess) <= 1e-11 * capacity || (price === 0 && excess < 0)) break;
      if (excess > 0) low = price;
      else high = price;
      const newton = price + excess / give;
      if (newton > low && newton < high) price = newton;
      else price = high < Infinity ? (low + high) / 2 : 2 * price || 1;
    }
    this.price = price;
  }
}
