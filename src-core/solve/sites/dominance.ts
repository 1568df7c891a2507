import type { Clock } from '../../base/clock';
import type { Columns } from './columns';
import { DROPPED, OPEN } from './restrict';
import type { Terms } from './terms';

function isSure({ start, slots }: Columns, site: number, term: number): boolean {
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
  columns: Columns,
  costs: readonly bigint[],
  fixing: Uint8Array,
  clock: Clock,
): void {
  const { sites, start, split, entries } = terms;
  const direct = new Int32Array(terms.count);
  for (let site = sites.length - 1; site >= 0; site--) {
    if (fixing[site] !== OPEN) continue;
    let [count, rarest] = [0, -1];
    for (let i = columns.start[site]; i < columns.start[site + 1]; i++) {
      const term = (columns.slots[i] / 3) | 0;
      if (columns.slots[i] !== 3 * term && !(columns.rates.length > 0 && columns.rates[i] > 0)) continue;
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
      if (columns.start[other + 1] - columns.start[other] < count) continue;
      let held = 0;
      while (held < count && isSure(columns, other, direct[held])) held++;
      steps += 8 * (held + 1);
      // The term that tells two sites apart is likely to tell the next apart too.
      if (held < count) [direct[0], direct[held]] = [direct[held], direct[0]];
      else if (costs[sites[other]] <= costs[sites[site]]) fixing[site] = DROPPED;
    }
    clock.spend(steps);
  }
}
