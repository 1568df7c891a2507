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

/** The places of the prices that some site is paid, with those of hazard last. On a plain tree a third are. */
function usedPrices({ count, start, split }: Terms): { used: Int32Array; firstOfHazard: number } {
  const flat: number[] = [];
  const ofHazard: number[] = [];
  for (let term = 0; term < count; term++) {
    if (start[term] < split[term]) flat.push(3 * term);
    if (split[term] === start[term + 1]) continue;
    flat.push(3 * term + 1);
    ofHazard.push(3 * term + 2);
  }
  return { used: new Int32Array(flat.concat(ofHazard)), firstOfHazard: flat.length };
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
  const { used, firstOfHazard } = usedPrices(terms);
  const direction = new Float64Array(used.length).map((_, i) => slope[used[i]]);
  const trial = prices.slice();
  const scale = new Float64Array(used.length);
  const typical = (Math.abs(best) + Math.abs(target)) / (knapsack.whole.length + 1) / 8;
  let step = FIRST_STEP;
  let failures = 0;
  let earlier = best;
  for (let round = 1; round <= rounds && best > target; round++) {
    let norm = 0;
    for (let i = 0; i < used.length; i++) {
      const at = used[i];
      const top = ceiling[at];
      const d = direction[i];
      if (top === 0 || (d > 0 ? prices[at] === 0 : prices[at] >= top)) scale[i] = 0;
      else if (i >= firstOfHazard && top < Infinity)
        scale[i] = (prices[at] + LEAST_SHARE * top) / (d > 1 ? d : d < -1 ? -d : 1);
      else scale[i] = (top === Infinity ? typical + prices[at] : top) / (d > 1 ? d : 1);
      norm += scale[i] * d * d;
    }
    const length = norm > 0 ? (step * (best - target + AIM * Math.abs(best))) / norm : 0;
    for (let i = 0; i < used.length; i++) {
      const at = used[i];
      const least = i >= firstOfHazard ? prices[at] / 2 : 0;
      const moved = prices[at] - length * scale[i] * direction[i];
      const raised = moved > least ? moved : least;
      trial[at] = raised < ceiling[at] ? raised : ceiling[at] > 0 ? ceiling[at] : 0;
    }
    const bound = relaxation.estimate(trial);
    const share = Math.max(BLEND, 1 / (round + 1));
    for (let i = 0; i < used.length; i++) direction[i] += share * (slope[used[i]] - direction[i]);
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
