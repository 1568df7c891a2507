import type { Clock } from '../../base/clock';
import type { EntriesBySite } from './entries-by-site';
import type { Knapsack } from './knapsack';
import { linkOutput, type Terms } from './terms';

/** The share of the size of its parts that is added to a bound, to cover their rounding. */
const ROUNDING = 1e-12;

/**
 * The Lagrangian bound. Each term has three prices (multipliers), which it pays to the chosen sites: for a
 * sure site, for any other site that touches it, and for a unit of hazard. Whatever the prices, no set adds
 * more than the most that each term can be left with, plus the most that sites within the budget are paid.
 */
export class SiteRelaxation {
  /** What each site is paid. */
  readonly profit: Float64Array;
  /** The slope of the bound in each price. */
  readonly slope: Float64Array;
  /** The highest value of each price that can be of use. */
  readonly ceiling: Float64Array;
  private readonly paid: Float64Array;
  private readonly mostHazard: Float64Array;
  /** What the readers of each link pay for a unit of its output. */
  private readonly demand: Float64Array;
  /** The largest output that each link can have. */
  private readonly mostOutput: Float64Array;
  /** The output of each link in its best state. */
  private readonly output: Float64Array;

  constructor(
    readonly terms: Terms,
    readonly bySite: EntriesBySite,
    readonly knapsack: Knapsack,
    private readonly clock: Clock,
  ) {
    const { count, start, split, rates, linkStart, links, times, passing } = terms;
    this.profit = new Float64Array(terms.sites.length);
    this.slope = new Float64Array(3 * count);
    this.ceiling = new Float64Array(3 * count);
    this.paid = new Float64Array(3 * count);
    this.mostHazard = new Float64Array(count);
    this.demand = new Float64Array(count);
    this.mostOutput = new Float64Array(count);
    this.output = new Float64Array(count);
    for (let term = 0; term < count; term++) {
      let most = 0;
      for (let i = split[term]; i < start[term + 1] && rates.length > 0; i++) most += rates[i];
      for (let i = linkStart[term]; i < linkStart[term + 1]; i++)
        most += times[i] * this.mostOutput[links[i]];
      this.mostHazard[term] = most;
      if (passing[term] > 0)
        this.mostOutput[term] = linkOutput(passing[term], split[term] > start[term] ? Infinity : most);
    }
  }

  /** The bound at these prices, worked out afresh. Only this may prune. */
  prove(prices: Float64Array): number {
    this.profit.fill(0);
    this.paid.fill(0);
    const bound = this.estimate(prices);
    let owed = 0;
    for (let term = 0; term < this.terms.count; term++)
      if (this.terms.weight[term] === Infinity) owed += prices[3 * term] + prices[3 * term + 2];
    return Number.isNaN(bound) ? Infinity : bound + ROUNDING * (Math.abs(bound) + owed);
  }

  /** The bound, with the profits carried over from the last prices, and so with their rounding. */
  estimate(prices: Float64Array): number {
    const { count, linkStart, links, times } = this.terms;
    const { knapsack, slope, output } = this;
    const bound = this.settleTerms(prices) + knapsack.fill(this.paySites(prices));
    for (const site of knapsack.whole) this.supply(site, 1);
    if (knapsack.partial >= 0) this.supply(knapsack.partial, knapsack.share);
    for (let term = 0; term < count && links.length > 0; term++) {
      for (let i = linkStart[term]; i < linkStart[term + 1]; i++)
        slope[3 * term + 2] += times[i] * output[links[i]];
    }
    return bound;
  }

  /** Puts each term in its best state: untouched, touched with some hazard, or sure. */
  private settleTerms(prices: Float64Array): number {
    const { count, weight, passing, start, split, linkStart, links, times } = this.terms;
    const { slope, ceiling, demand, output, mostHazard } = this;
    slope.fill(0);
    demand.fill(0);
    let total = 0;
    for (let term = count - 1; term >= 0; term--) {
      const at = 3 * term;
      const p = passing[term];
      const worth = p > 0 ? demand[term] : weight[term];
      if (worth === Infinity) {
        // A requirement pays for at least one sure site or, if its sites have shares, for a hazard of at least 1.
        const owed = start[term] < split[term] ? at : at + 2;
        total -= prices[owed];
        slope[owed] = -1;
        ceiling[owed] = Infinity;
        continue;
      }
      let best = 0;
      output[term] = 0;
      if (split[term] < start[term + 1]) {
        const price = prices[at + 2];
        const ratio = price / worth;
        // Where the slope of the term's value equals the price.
        const lost = p > 0 ? (ratio * (1 - p)) / (p * (1 - ratio)) : ratio;
        ceiling[at + 2] = p > 0 ? worth * p : worth;
        const hazard =
          price >= ceiling[at + 2] ? 0 : Math.min(mostHazard[term], Math.max(0, -Math.log(lost)));
        const value = p > 0 ? linkOutput(p, hazard) : -Math.expm1(-hazard);
        ceiling[at + 1] = worth * value - price * hazard;
        const left = ceiling[at + 1] - prices[at + 1];
        if (!(left <= 0)) {
          best = left;
          output[term] = value;
          slope[at + 1] = -1;
          slope[at + 2] = -hazard;
        }
        for (let i = linkStart[term]; i < linkStart[term + 1]; i++) demand[links[i]] += price * times[i];
      }
      if (start[term] < split[term]) {
        ceiling[at] = p > 0 ? worth * this.mostOutput[term] : worth;
        if (ceiling[at] - prices[at] > best) {
          best = ceiling[at] - prices[at];
          output[term] = this.mostOutput[term];
          slope[at] = -1;
          slope[at + 1] = slope[at + 2] = 0;
        }
      }
      total += best;
    }
    return total;
  }

  private paySites(prices: Float64Array): Float64Array {
    const { count, start, split, entries, rates, links } = this.terms;
    const { profit, paid } = this;
    let steps = 500 + 15 * count + 4 * links.length + 6 * profit.length;
    for (let term = 0; term < count; term++) {
      const first = start[term];
      const middle = split[term];
      const end = start[term + 1];
      const sure = prices[3 * term] - paid[3 * term];
      if (sure !== 0) {
        for (let i = first; i < middle; i++) profit[entries[i]] += sure;
        steps += middle - first;
      }
      if (middle === end) continue;
      const touch = prices[3 * term + 1] - paid[3 * term + 1];
      const hazard = prices[3 * term + 2] - paid[3 * term + 2];
      if (rates.length > 0)
        for (let i = middle; i < end; i++) profit[entries[i]] += touch + hazard * rates[i];
      else if (touch !== 0) for (let i = middle; i < end; i++) profit[entries[i]] += touch;
      steps += 50 + end - middle;
    }
    paid.set(prices);
    this.clock.spend(steps);
    return profit;
  }

  private supply(site: number, share: number): void {
    const { start, slots, rates } = this.bySite;
    const { slope } = this;
    for (let i = start[site]; i < start[site + 1]; i++) slope[slots[i]] += share;
    for (let i = start[site]; i < start[site + 1] && rates.length > 0; i++)
      if (rates[i] > 0) slope[slots[i] + 1] += share * rates[i];
    this.clock.spend(20 + start[site + 1] - start[site]);
  }
}
