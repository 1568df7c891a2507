import TinyQueue from 'tinyqueue';
import type { GrowingSet } from './growing-set';
import type { SiteChoice } from './site-choice';

/**
 * Lazy greedy choice: adds the affordable site that adds most for its cost, again and again. `most` has by site
 * the most that it may add. Gains only fall as a set grows, so only the site in front is measured again.
 */
export function fillGreedily(
  { units, roughCosts }: SiteChoice,
  set: GrowingSet,
  pool: readonly number[],
  room: bigint,
  most: (site: number) => number,
): void {
  const inSet = new Set(set.chosen);
  const offers = pool
    .filter((site) => units.costs[site] <= room && !inSet.has(site))
    .map((site) => ({ site, rate: most(site) / roughCosts[site] }));
  set.clock?.spend(40 * pool.length);
  const queue = new TinyQueue(offers, (a, b) => b.rate - a.rate || a.site - b.site);
  for (let top = queue.pop(); top !== undefined && room > 0n; top = queue.pop()) {
    if (units.costs[top.site] > room) continue;
    const gain = set.gain(top.site);
    if (gain === 0) continue;
    top.rate = gain / roughCosts[top.site];
    if (top.rate < (queue.peek()?.rate ?? 0)) queue.push(top);
    else {
      set.add(top.site);
      room -= units.costs[top.site];
    }
  }
}

/** These sites, and then always the one that covers most of the missing species for its cost. */
export function coverGreedily(choice: SiteChoice, sites: readonly number[]): number[] {
  const chosen = [...sites];
  const missing = choice.missing(sites);
  if (missing.size === 0) return chosen;
  const count = (site: number): number => choice.covers[site].filter((one) => missing.has(one)).length;
  const offers = choice.open.map((site) => ({ site, rate: count(site) / choice.roughCosts[site] }));
  const queue = new TinyQueue(
    offers.filter(({ rate }) => rate > 0),
    (a, b) => b.rate - a.rate || choice.gains[b.site] - choice.gains[a.site] || a.site - b.site,
  );
  for (let top = queue.pop(); top !== undefined && missing.size > 0; top = queue.pop()) {
    const rate = count(top.site) / choice.roughCosts[top.site];
    if (rate === top.rate) {
      chosen.push(top.site);
      for (const one of choice.covers[top.site]) missing.delete(one);
    } else if (rate > 0) queue.push({ site: top.site, rate });
  }
  return chosen;
}

/** The order in which greedy choice adds to these sites, until no other adds anything. */
export function greedyOrderFrom(choice: SiteChoice, sites: readonly number[]): number[] {
  const set = choice.setOf(sites);
  fillGreedily(choice, set, choice.open, choice.units.sum(choice.open), (site) => choice.gains[site]);
  return choice.extras(set);
}
