import type { SiteRelaxation } from './relaxation';
import type { Terms } from './terms';

/** How much of each new slope goes into the direction. */
const BLEND = 0.1;
/** A step is a share of the one that would reach the target. It grows on success, and shrinks after a few failures. */
const FIRST_STEP = 0.3;
const LONGEST_STEP = 2;
const GROW = 1.1;
const SHRINK = 0.66;
const PATIENCE = 5;
/** Steps aim this share of the bound below the target, so that they do not vanish as they near it. */
const AIM = 0.002;
/** The descent ends once the pace of this many rounds, kept up over all of them, would close too little of the gap. */
const WINDOW = 20;
const WORTHWHILE = 0.3;
/** A price of hazard stays above this share of its ceiling, from where it can grow again. */
const LEAST_SHARE = 1e-12;

/** Prices for terms that have none yet. */
export function guessPrices(terms: Terms): void {
  const { count, prices, weight, passing, linkStart, links, times, start, split } = terms;
  const demand = new Float64Array(count);
  for (let term = count - 1; term >= 0; term--) {
    if (weight[term] === Infinity) continue;
    const p = passing[term];
    const worth = p > 0 ? demand[term] : weight[term];
    const share = 1 / (1 + (4 * (start[term + 1] - start[term])) / terms.sites.length) ** 2;
    if (split[term] > start[term]) prices[3 * term] = share * worth * (p > 0 ? -Math.log1p(-p) : 1);
    if (split[term] < start[term + 1]) prices[3 * term + 2] = (share * worth * (p > 0 ? p : 1)) / 2;
    for (let i = linkStart[term]; i < linkStart[term + 1]; i++)
      demand[links[i]] += prices[3 * term + 2] * times[i];
  }
}

/**
 * Lowers the bound towards `target` by the volume algorithm: steps from the best prices so far, against a running
 * mean of the slopes. It leaves those prices in the terms, and returns by site how often it was bought.
 */
export function descend(relaxation: SiteRelaxation, target: number, rounds: number): Float64Array {
  const { terms, slope, ceiling, knapsack } = relaxation;
  const { prices } = terms;
  const bought = new Float64Array(terms.sites.length);
  const note = (share: number): void => {
    for (let site = 0; site < bought.length; site++) bought[site] *= 1 - share;
    for (const site of knapsack.whole) bought[site] += share;
    if (knapsack.partial >= 0) bought[knapsack.partial] += share * knapsack.share;
  };
  let best = relaxation.estimate(prices);
  note(1);
  const direction = slope.slice();
  const trial = prices.slice();
  const scale = new Float64Array(prices.length);
  const typical = (Math.abs(best) + Math.abs(target)) / (knapsack.whole.length + 1) / 8;
  let step = FIRST_STEP;
  let failures = 0;
  let earlier = best;
  for (let round = 1; round <= rounds && best > target; round++) {
    let norm = 0;
    for (let at = 0, kind = 0; at < prices.length; at++, kind = kind === 2 ? 0 : kind + 1) {
      const top = ceiling[at];
      const d = direction[at];
      if (top === 0 || (d > 0 ? prices[at] === 0 : prices[at] >= top)) scale[at] = 0;
      else if (kind === 2 && top < Infinity)
        scale[at] = (prices[at] + LEAST_SHARE * top) / Math.max(1, Math.abs(d));
      else scale[at] = (top === Infinity ? typical + prices[at] : top) / Math.max(1, d);
      norm += scale[at] * d * d;
    }
    const length = norm > 0 ? (step * (best - target + AIM * Math.abs(best))) / norm : 0;
    for (let at = 0, kind = 0; at < prices.length; at++, kind = kind === 2 ? 0 : kind + 1) {
      const moved = prices[at] - length * scale[at] * direction[at];
      trial[at] = Math.min(ceiling[at], Math.max(kind === 2 ? prices[at] / 2 : 0, moved));
      if (!(trial[at] >= 0)) trial[at] = 0;
    }
    const bound = relaxation.estimate(trial);
    const share = Math.max(BLEND, 1 / (round + 1));
    for (let at = 0; at < prices.length; at++) direction[at] += share * (slope[at] - direction[at]);
    note(share);
    if (bound < best) {
      best = bound;
      prices.set(trial);
      step = Math.min(LONGEST_STEP, step * GROW);
      failures = 0;
    } else if (++failures % PATIENCE === 0) step *= SHRINK;
    if (round % WINDOW > 0) continue;
    if ((earlier - best) * (rounds / WINDOW) < WORTHWHILE * (best - target)) break;
    earlier = best;
  }
  return bought;
}
