import TinyQueue from 'tinyqueue';
import type { SiteModel } from '../../model/site-model';
import { GainScreen } from './gain-screen';
import type { GrowingSet } from './growing-set';
import type { SiteChoice } from './site-choice';

interface SiteOffer {
  readonly site: number;
  rate: number;
}

const byRate = (a: SiteOffer, b: SiteOffer): number => b.rate - a.rate || a.site - b.site;

/**
 * Lazy greedy choice: adds the affordable site that adds most for its cost, again and again. `most` has by site
 * the most that it may add. Gains only fall as a set grows, so only the site in front is measured again.
 */
export function fillGreedily(
  choice: SiteChoice,
  set: GrowingSet,
  pool: readonly number[],
  room: bigint,
  most: (site: number) => number,
): void {
  const { units, roughCosts } = choice;
  const screen = choice.isMostlyTargets ? new GainScreen(choice.concaveScore, choice.extras(set)) : undefined;
  const inSet = new Set(set.chosen);
  const offers = pool
    .filter((site) => units.costs[site] <= room && !inSet.has(site))
    .map((site) => ({ site, rate: most(site) / roughCosts[site] }));
  set.clock?.spend(40 * pool.length);
  const queue = new TinyQueue<SiteOffer>(offers, byRate);
  for (let top = queue.pop(); top !== undefined && room > 0n; top = queue.pop()) {
    if (units.costs[top.site] > room) continue;
    const atMost = screen ? screen.mostAddedBy(top.site) / roughCosts[top.site] : Infinity;
    if (atMost < (queue.peek()?.rate ?? 0)) {
      top.rate = atMost;
      queue.push(top);
      continue;
    }
    const gain = set.gain(top.site);
    if (gain === 0) continue;
    top.rate = gain / roughCosts[top.site];
    const next = queue.peek();
    // The screen disturbs the order in which equal sites come up, and the first of them should win.
    const isBehind = next !== undefined && (screen ? byRate(next, top) < 0 : top.rate < next.rate);
    if (isBehind) queue.push(top);
    else {
      set.add(top.site);
      screen?.add(top.site);
      room -= units.costs[top.site];
    }
  }
}

/** These sites, and then always the one that gives most of what is lacking for its cost, by these weights. */
export function coverGreedily(
  choice: SiteChoice,
  sites: readonly number[],
  weights?: Float64Array,
): number[] {
  const { needs, roughCosts, gains } = choice;
  const chosen = [...sites];
  const left = needs.leftBy(sites);
  let unmet = left.filter((share) => share > 0).length;
  if (unmet === 0) return chosen;
  const inSet = new Set(sites);
  const rateOf = (site: number): number => needs.help(site, left, weights) / roughCosts[site];
  const offers = choice.open.filter((site) => !inSet.has(site)).map((site) => ({ site, rate: rateOf(site) }));
  const queue = new TinyQueue(
    offers.filter(({ rate }) => rate > 0),
    (a, b) => b.rate - a.rate || gains[b.site] - gains[a.site] || a.site - b.site,
  );
  for (let top = queue.pop(); top !== undefined && unmet > 0; top = queue.pop()) {
    const rate = rateOf(top.site);
    if (rate === top.rate) {
      chosen.push(top.site);
      unmet -= needs.countMet(top.site, left);
      needs.take(top.site, left);
    } else if (rate > 0) queue.push({ site: top.site, rate });
  }
  return chosen;
}

/** The last whole greedy run of each model. A curve, its budgets, its comparisons and the ranks all ask for it. */
const knownOrders = new WeakMap<SiteModel, { readonly key: string; readonly order: readonly number[] }>();

/** The order in which greedy choice adds to these sites, until no other adds anything. */
export function greedyOrderFrom(choice: SiteChoice, sites: readonly number[]): readonly number[] {
  const key = `${choice.kind} ${sites.join()}`;
  const known = knownOrders.get(choice.model);
  if (known?.key === key) return known.order;
  const set = choice.setOf(sites);
  fillGreedily(choice, set, choice.open, choice.units.sum(choice.open), (site) => choice.gains[site]);
  const order = choice.extras(set);
  knownOrders.set(choice.model, { key, order });
  return order;
}
