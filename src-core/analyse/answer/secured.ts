import type { SpeciesHeld, TargetsHeld } from '../sites/targets-held';

/** What a set does for the species. */
export interface SpeciesOutcome {
  readonly protectedSpecies: readonly number[];
  readonly targets?: TargetsHeld;
}

/** The share of its target that is held of a species, up to 1. */
export function shareOfTarget({ held, target, isMet }: SpeciesHeld): number {
  return isMet ? 1 : held / target;
}

/** The protected species, but for those that fall short of a target. */
export function securedSpecies({ protectedSpecies, targets }: SpeciesOutcome): readonly number[] {
  if (targets === undefined) return protectedSpecies;
  const short = new Set(targets.species.filter(({ isMet }) => !isMet).map(({ species }) => species));
  return protectedSpecies.filter((species) => !short.has(species));
}

/** Each species' standing against its target, at the species' number. One with no target has none. */
export function heldBySpecies({ species }: TargetsHeld): readonly (SpeciesHeld | undefined)[] {
  const bySpecies: SpeciesHeld[] = [];
  for (const one of species) bySpecies[one.species] = one;
  return bySpecies;
}

/**
 * The species that fall short of their targets, by the share that is lacking times the chance of being lost
 * without protection. Among equals the narrowest range comes first.
 */
export function unmetTargets({ species }: TargetsHeld, baseline: ArrayLike<number>): SpeciesHeld[] {
  const urgency = (one: SpeciesHeld): number => (1 - shareOfTarget(one)) * (1 - baseline[one.species]);
  return species.filter(({ isMet }) => !isMet).sort((a, b) => urgency(b) - urgency(a) || a.range - b.range);
}

/** These species, from the one that is least likely to survive without protection. */
export function mostAtRiskFirst(species: readonly number[], baseline: ArrayLike<number>): number[] {
  return [...species].sort((a, b) => baseline[a] - baseline[b]);
}
