import type { Clock } from '../../base/clock';
import { TermWriter } from './term-writer';
import { linkOutput, type Terms } from './terms';

export const OPEN = 0;
export const TAKEN = 1;
export const DROPPED = 2;

/** Each term's hazard when the taken sites are chosen. */
export function hazards(terms: Terms, fixing: Uint8Array): Float64Array {
  const { count, start, split, entries, rates, linkStart, links, times, passing } = terms;
  const hazard = new Float64Array(count);
  const output = new Float64Array(count);
  if (!fixing.includes(TAKEN)) return hazard;
  for (let term = 0; term < count; term++) {
    let sum = 0;
    for (let i = start[term]; i < split[term] && sum === 0; i++)
      if (fixing[entries[i]] === TAKEN) sum = Infinity;
    for (let i = split[term]; i < start[term + 1] && rates.length > 0; i++)
      if (fixing[entries[i]] === TAKEN) sum += rates[i];
    for (let i = linkStart[term]; i < linkStart[term + 1]; i++) sum += times[i] * output[links[i]];
    hazard[term] = sum;
    if (passing[term] > 0) output[term] = linkOutput(passing[term], sum);
  }
  return hazard;
}

/** Writes what is left of a requirement with shares, of which `lacking` is unmet. False if the open sites cannot meet it. */
function restrictShares(
  { start, entries, rates, prices }: Terms,
  term: number,
  lacking: number,
  placeOf: Int32Array,
  writer: TermWriter,
): boolean {
  let available = 0;
  for (let i = start[term]; i < start[term + 1]; i++) {
    if (placeOf[entries[i]] < 0) continue;
    const share = Math.min(1, rates[i] / lacking);
    writer.addRate(placeOf[entries[i]], share);
    available += share;
  }
  writer.close(Infinity, 0, 0, 0, prices[3 * term + 2] * lacking);
  return available >= 1;
}

/**
 * The terms that are left once some sites are taken and others dropped, with what the taken ones add.
 * Undefined if that leaves too few sites for a species that must be covered.
 */
export function restrict(
  terms: Terms,
  fixing: Uint8Array,
  clock: Clock,
): { terms: Terms; gain: number } | undefined {
  const { count, weight, passing, start, split, entries, rates, linkStart, links, times, prices } = terms;
  clock.spend(2000 + 40 * count + 2 * entries.length + 20 * links.length);
  const hazard = hazards(terms, fixing);
  const isLive = new Uint8Array(count);
  let gain = 0;
  for (let term = count - 1; term >= 0; term--) {
    if (weight[term] < Infinity) gain -= weight[term] * Math.expm1(-hazard[term]);
    const isOpen = weight[term] < Infinity ? Math.exp(-hazard[term]) > 0 : hazard[term] < 1;
    isLive[term] = Number(isOpen && (weight[term] > 0 || isLive[term] === 1));
    for (let i = linkStart[term]; i < linkStart[term + 1] && isLive[term]; i++) isLive[links[i]] = 1;
  }

  let open = 0;
  const placeOf = terms.sites.map((_, site) => (fixing[site] === OPEN ? open++ : -1));
  const sites = terms.sites.filter((_, site) => fixing[site] === OPEN);
  const writer = new TermWriter(sites, entries.length);
  const renumbered = new Int32Array(count).fill(-1);
  for (let term = 0; term < count; term++) {
    const left = Math.exp(-hazard[term]);
    const p = (passing[term] * left) / (1 - passing[term] + passing[term] * left);
    if (!isLive[term] || (weight[term] === 0 && p === 0)) continue;
    if (weight[term] === Infinity && split[term] < start[term + 1]) {
      if (!restrictShares(terms, term, 1 - hazard[term], placeOf, writer)) return undefined;
      continue;
    }
    for (let i = start[term]; i < split[term]; i++)
      if (placeOf[entries[i]] >= 0) writer.addSure(placeOf[entries[i]]);
    for (let i = split[term]; i < start[term + 1] && rates.length > 0; i++)
      if (placeOf[entries[i]] >= 0 && rates[i] > 0) writer.addRate(placeOf[entries[i]], rates[i]);
    for (let i = linkStart[term]; i < linkStart[term + 1]; i++)
      if (renumbered[links[i]] >= 0) writer.addLink(renumbered[links[i]], times[i]);
    const at = 3 * term;
    renumbered[term] = writer.close(weight[term] * left, p, prices[at], prices[at + 1], prices[at + 2]);
    if (renumbered[term] < 0 && weight[term] === Infinity) return undefined;
  }
  return { terms: writer.finish(), gain };
}
