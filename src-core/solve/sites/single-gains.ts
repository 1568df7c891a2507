import type { Clock } from '../../base/clock';
import type { EntriesBySite } from './entries-by-site';
import { linkOutput, type Terms } from './terms';

/** What each site adds alone. */
export function singleGains(
  terms: Terms,
  { start, slots, rates }: EntriesBySite,
  clock: Clock,
): Float64Array {
  const { weight, passing, linkStart, links, times } = terms;
  const output = new Float64Array(terms.count);
  return Float64Array.from(terms.sites, (_, site) => {
    let gain = 0;
    let steps = 0;
    for (let i = start[site]; i < start[site + 1]; i++) {
      const term = (slots[i] / 3) | 0;
      let hazard = slots[i] === 3 * term ? Infinity : rates.length > 0 ? rates[i] : 0;
      for (let j = linkStart[term]; j < linkStart[term + 1]; j++) hazard += times[j] * output[links[j]];
      if (passing[term] > 0) output[term] = linkOutput(passing[term], hazard);
      else if (weight[term] < Infinity) gain -= weight[term] * Math.expm1(-hazard);
      steps += 10 + linkStart[term + 1] - linkStart[term];
    }
    for (let i = start[site]; i < start[site + 1]; i++) output[(slots[i] / 3) | 0] = 0;
    clock.spend(steps);
    return gain;
  });
}
