import { append } from '../../base/groups';
import type { SiteChoice } from './site-choice';

/**
 * For each of these sites, the first of them that costs the same and holds the same amounts of the same species.
 * Cells cut from range maps have many such twins.
 */
export function findTwins({ model, units }: SiteChoice, sites: Iterable<number>): Int32Array {
  const { start, species, presence } = model.occurrences;
  const amountAt = (i: number): unknown => model.targets?.amounts[i] ?? presence?.[i];
  const speciesIn = (site: number): Int32Array => species.subarray(start[site], start[site + 1]);
  const areTwins = (a: number, b: number): boolean =>
    units.costs[a] === units.costs[b] &&
    start[a + 1] - start[a] === start[b + 1] - start[b] &&
    speciesIn(a).every(
      (one, i) => one === species[start[b] + i] && amountAt(start[a] + i) === amountAt(start[b] + i),
    );

  const firstTwin = new Int32Array(model.sites.length);
  const byKey = new Map<string, number[]>();
  for (const site of sites) {
    const hash = speciesIn(site).reduce((sum, one) => (Math.imul(sum, 31) + one) | 0, 1);
    const key = `${hash} ${units.costs[site]} ${model.targets?.amounts[start[site]]}`;
    firstTwin[site] = byKey.get(key)?.find((other) => areTwins(site, other)) ?? site;
    if (firstTwin[site] === site) append(byKey, key, site);
  }
  return firstTwin;
}
