import { InputError } from '../base/input-error';
import { listOf } from '../base/words/words';
import type { Model } from './model';
import { amountLacking } from './range-target';
import { reservesOf, type Sites } from './sites';
import { amountsIn, type SpeciesTargets } from './species-targets';

/** A species that must be covered: be in some chosen site or, if it has a target, meet that. */
export interface Requirement {
  readonly species: number;
  readonly sites: readonly number[];
  /** What each of these sites gives of all that is needed, up to 1. The shares of a set must reach 1. */
  readonly shares: readonly number[];
}

/** Equal shares are raised by this much, so that rounding cannot leave three thirds short of 1. */
const MARGIN = 1e-9;

/** Where all amounts are equal, a whole number of sites is needed. Saying so makes bounds much tighter. */
function sharesOf(amounts: readonly number[], lacking: number): number[] {
  const [first] = amounts;
  if (amounts.some((amount) => amount !== first))
    return amounts.map((amount) => Math.min(1, amount / lacking));
  const share = Math.min(1, (1 + MARGIN) / Math.ceil(lacking / first));
  return amounts.map(() => share);
}

/** What the reserves leave to be covered of the species marked "keep" or, with `everyTarget`, of all with a target. */
export function findRequirements(
  { network, traits }: Model,
  { sites, occurrences }: Sites,
  targets: SpeciesTargets | undefined,
  everyTarget: boolean,
): Requirement[] {
  const hasTarget = (species: number): boolean => targets !== undefined && targets.target[species] > 0;
  const holders = traits.map(({ status }, species) =>
    status === 'keep' || (everyTarget && hasTarget(species))
      ? { sites: [] as number[], amounts: [] as number[], isReserved: false }
      : undefined,
  );
  if (!holders.some(Boolean)) return [];
  const reserves = new Set(reservesOf(sites));
  for (let site = 0; site < sites.length; site++) {
    for (let i = occurrences.start[site]; i < occurrences.start[site + 1]; i++) {
      const found = holders[occurrences.species[i]];
      if (found === undefined) continue;
      if (reserves.has(site)) found.isReserved = true;
      else {
        found.sites.push(site);
        found.amounts.push(targets?.amounts[i] ?? 1);
      }
    }
  }
  const homeless = network.species.filter(
    (_, one) => holders[one]?.sites.length === 0 && !holders[one].isReserved,
  );
  if (homeless.length > 0) {
    throw new InputError({
      code: 'keep-in-no-site',
      problem: `${listOf(homeless, 5)} must be kept, but no site holds ${homeless.length === 1 ? 'it' : 'them'}.`,
      remedy: 'Check the names and records in the table of sites, or take away the status "keep".',
    });
  }
  const reserved = targets && amountsIn(occurrences, targets.amounts, reserves, traits.length);
  return holders.flatMap((found, species) => {
    if (found === undefined) return [];
    if (!targets || !reserved || !hasTarget(species))
      return found.isReserved ? [] : { species, sites: found.sites, shares: found.sites.map(() => 1) };
    const lacking = amountLacking(reserved[species], targets.target[species]);
    return lacking > 0 ? { species, sites: found.sites, shares: sharesOf(found.amounts, lacking) } : [];
  });
}

/** What is left of the requirements once these sites are chosen. */
export function stillRequired(required: readonly Requirement[], chosen: readonly number[]): Requirement[] {
  if (required.length === 0) return [];
  const inSet = new Set(chosen);
  return required.flatMap(({ species, sites, shares }) => {
    const left = sites.reduce((rest, site, i) => (inSet.has(site) ? rest - shares[i] : rest), 1);
    if (left <= 0) return [];
    const isOpen = (_: number, i: number): boolean => !inSet.has(sites[i]);
    const rescaled = shares.filter(isOpen).map((share) => Math.min(1, share / left));
    return { species, sites: sites.filter(isOpen), shares: rescaled };
  });
}

/** The sites that would each meet a requirement alone. */
export function sufficientSites({ sites, shares }: Requirement): Set<number> {
  return new Set(sites.filter((_, i) => shares[i] === 1));
}
