import type { Clock } from '../../base/clock';
import type { BestCover } from './best-cover';
import { coverGreedily } from './greedy';

const ROUNDS = 400;
const ROUNDS_BETWEEN_SETS = 100;
/** How much of each new slope goes into the direction. */
const BLEND = 0.05;
/** A step is a share of the one that would reach the best cover. It grows on success, and shrinks on failure. */
const FIRST_STEP = 0.1;
const GROW = 1.1;
const SHRINK = 0.95;
/** A cover is completed from the sites of which the relaxation buys more than each of these shares. */
const THRESHOLDS = [0.9, 0.6, 0.4];
/** The share of the size of its parts that is taken from a bound, to cover their rounding. */
const ROUNDING = 1e-10;

/**
 * The Lagrangian bound of a cover. Each requirement offers a price for the whole of its need, and every site that
 * would earn more than it costs is bought. At any prices, no cover costs less than their sum minus those profits.
 * The volume algorithm looks for good prices, which also guide greedy choice to cheap covers.
 */
export function priceCover(best: BestCover, clock: Clock, isOver: () => boolean): void {
  const { choice } = best;
  const { needs, open, roughCosts } = choice;
  const { start, place, share } = needs;
  const count = needs.required.length;
  const bought = new Float64Array(roughCosts.length);
  const direction = new Float64Array(count);

  const boundAt = (prices: Float64Array, blend: number): number => {
    clock.spend(2 * place.length + 10 * open.length);
    const lacking = new Float64Array(count).fill(1);
    let bound = prices.reduce((sum, price) => sum + price, 0) * (1 - ROUNDING);
    for (const site of open) {
      let earned = 0;
      for (let i = start[site]; i < start[site + 1]; i++) earned += prices[place[i]] * share[i];
      const profit = earned * (1 + ROUNDING) - roughCosts[site];
      bought[site] += blend * (Number(profit > 0) - bought[site]);
      if (profit <= 0) continue;
      bound -= profit;
      needs.take(site, lacking);
    }
    for (let i = 0; i < count; i++) direction[i] += blend * (lacking[i] - direction[i]);
    best.raiseTo(bound);
    return bound;
  };

  // A requirement of many sites moves the bound slowly, so its price takes longer steps.
  const scale = needs.meanShare.map((mean) => 1 / mean);
  let prices = new Float64Array(count);
  let highest = boundAt(prices, 1);
  let step = FIRST_STEP;
  for (let round = 1; round <= ROUNDS && !isOver(); round++) {
    const norm = direction.reduce((sum, d, i) => (d > 0 || prices[i] > 0 ? sum + scale[i] * d * d : sum), 0);
    const length = norm > 0 ? (step * (Number(best.cost) - highest)) / norm : 0;
    const trial = prices.map((price, i) => Math.max(0, price + length * scale[i] * direction[i]));
    const bound = boundAt(trial, Math.max(BLEND, 1 / (round + 1)));
    step = Math.min(2, step * (bound > highest ? GROW : SHRINK));
    if (bound > highest) {
      highest = bound;
      prices = trial;
    }
    if (round % ROUNDS_BETWEEN_SETS > 0) continue;
    const weights = prices.map((price) => price + Number(best.cost) / count / 100);
    const liked = [...open].sort((a, b) => bought[b] - bought[a]);
    for (const threshold of THRESHOLDS) {
      clock.spend(20 * place.length);
      best.offer(
        coverGreedily(
          choice,
          liked.filter((site) => bought[site] > threshold),
          weights,
        ),
      );
    }
  }
}
