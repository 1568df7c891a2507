import { toNumber } from '../base/arithmetic/numeral';
import { InputError } from '../base/input-error';
import type { Model } from './model';
import { asksForRange, DEFAULT_SECURITY, isSecurity, targetAmount, type TargetRule } from './range-target';
import type { Occurrences, Sites } from './sites';

/** The range targets of a study, in the amounts of its occurrences. */
export interface SpeciesTargets {
  readonly security: number;
  /** The amount of each occurrence: as it was read, or its chance of presence, or else 1. */
  readonly amounts: Float64Array;
  /** The sum of each species' amounts over all sites, excluded ones too. */
  readonly range: Float64Array;
  /** Each species' target. It is 0 for one that has none, is excluded or is in no site. */
  readonly target: Float64Array;
}

function amountsOf({ species, amounts, presence }: Occurrences): Float64Array {
  return (
    amounts ?? (presence ? Float64Array.from(presence, toNumber) : new Float64Array(species.length).fill(1))
  );
}

/** The sum of each species' amounts over these sites. */
export function amountsIn(
  { start, species }: Occurrences,
  amounts: Float64Array,
  sites: Iterable<number>,
  speciesCount: number,
): Float64Array {
  const sums = new Float64Array(speciesCount);
  for (const site of sites)
    for (let i = start[site]; i < start[site + 1]; i++) sums[species[i]] += amounts[i];
  return sums;
}

/** A species' own target comes first, then that of the files of sites, then the rule's. Undefined if none has one. */
export function findTargets(
  { traits }: Model,
  { sites, occurrences, fileTargets }: Sites,
  { rangeTarget, security = DEFAULT_SECURITY }: TargetRule,
): SpeciesTargets | undefined {
  const asked = traits.map(({ target, status }, species) =>
    status === 'exclude' ? undefined : (target ?? fileTargets?.[species] ?? rangeTarget),
  );
  if (!asked.some(asksForRange)) return undefined;
  if (!isSecurity(security)) {
    const remedy = 'Give a chance above 0 and below 1, such as 0.8.';
    throw new InputError({ code: 'bad-security', problem: `The security is ${security}.`, remedy });
  }
  const amounts = amountsOf(occurrences);
  const range = amountsIn(occurrences, amounts, sites.keys(), traits.length);
  if (range.includes(Infinity)) {
    const problem = 'The amounts of a species are too large to add up.';
    throw new InputError({ code: 'bad-amount', problem, remedy: 'Give them in a larger unit.' });
  }
  const target = range.map((whole, species) => targetAmount(asked[species] ?? '0', whole));
  return { security: toNumber(security), amounts, range, target };
}

/** The chance that one occurrence protects a species with a target: 1 - (1 - security) ^ (amount / target). */
export function chanceOfProtection(security: number, amount: number, target: number): number {
  return -Math.expm1(Math.log1p(-security) * (amount / target));
}
