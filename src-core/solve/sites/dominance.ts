import type { Clock } from '../../base/clock';
import type { EntriesBySite } from './entries-by-site';
import { DROPPED, OPEN } from './restrict';
import type { Terms } from './terms';

function isSure({ start, slots }: EntriesBySite, site: number, term: number): boolean {
  let low = start[site];
  let high = start[site + 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (slots[middle] === 3 * term) return true;
    if (slots[middle] < 3 * term) low = middle + 1;
    else high = middle;
  }
  return false;
}

/**
 * Drops each site that adds nothing beside one other that is no dearer. That other must be sure in every term
 * on which the site acts directly: two chances of presence are better than one. Of equal sites the first stays.
 */
export function dropDominated(
  terms: Terms,
  bySite: EntriesBySite,
  costs: readonly bigint[],
  fixing: Uint8Array,
  clock: Clock,
): void {
  const { sites, start, split, entries } = terms;
  const direct = new Int32Array(terms.count);
  for (let site = sites.length - 1; site >= 0; site--) {
    if (fixing[site] !== OPEN) continue;
    let count = 0;
    let rarest = -1;
    for (let i = bySite.start[site]; i < bySite.start[site + 1]; i++) {
      const term = (bySite.slots[i] / 3) | 0;
      if (bySite.slots[i] !== 3 * term && !(bySite.rates.length > 0 && bySite.rates[i] > 0)) continue;
      direct[count++] = term;
      if (rarest < 0 || split[term] - start[term] < split[rarest] - start[rarest]) rarest = term;
    }
    if (count === 0) {
      fixing[site] = DROPPED;
      continue;
    }
    let steps = count;
    for (let i = start[rarest]; i < split[rarest] && fixing[site] === OPEN; i++, steps++) {
      const other = entries[i];
      if (other === site || fixing[other] !== OPEN) continue;
      if (bySite.start[other + 1] - bySite.start[other] < count) continue;
      let held = 0;
      while (held < count && isSure(bySite, other, direct[held])) held++;
      steps += 8 * (held + 1);
      // The term that tells two sites apart is likely to tell the next apart too.
      if (held < count) {
        direct[0] = direct[held];
        direct[held] = direct[0];
      } else if (costs[sites[other]] <= costs[sites[site]]) fixing[site] = DROPPED;
    }
    clock.spend(steps);
  }
}
