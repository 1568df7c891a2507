import type { Clock } from '../../base/clock';
import type { Terms } from './terms';

/** The entries of some terms, listed by site. */
export interface EntriesBySite {
  /** The entries of site s are numbered from `start[s]` up to, not including, `start[s + 1]`. */
  readonly start: Int32Array;
  /** Each entry's place among the prices, rising within a site: 3 times the term, plus 1 if the site is not sure there. */
  readonly slots: Int32Array;
  /** Each entry's rate. Empty if the terms have no rates. */
  readonly rates: Float64Array;
}

export function entriesBySite(terms: Terms, clock: Clock): EntriesBySite {
  clock.spend(3 * terms.entries.length);
  const { entries, split } = terms;
  const start = new Int32Array(terms.sites.length + 1);
  for (let i = 0; i < entries.length; i++) start[entries[i] + 1]++;
  for (let site = 0; site < terms.sites.length; site++) start[site + 1] += start[site];
  const next = start.slice();
  const slots = new Int32Array(entries.length);
  const rates = new Float64Array(terms.rates.length);
  for (let term = 0; term < terms.count; term++) {
    for (let i = terms.start[term], end = terms.start[term + 1]; i < end; i++) {
      const place = next[entries[i]]++;
      slots[place] = 3 * term + (i < split[term] ? 0 : 1);
      if (rates.length > 0) rates[place] = terms.rates[i];
    }
  }
  return { start, slots, rates };
}
