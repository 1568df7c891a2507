import { toNumeral, type Numeral } from '../../base/arithmetic/numeral';
import type { Model } from '../../model/model';
import { costOf } from '../../model/problem';
import { speciesModelOf } from '../../model/site-model';
import type { Progress } from '../../model/solution';
import { trueExpectation, type Expectation } from '../../score/expectation';
import { evaluate, givenGamma, score } from '../../score/score';
import { avertedLoss, hasBaseline, scaleOf, type AvertedLoss, type DiversityScale } from '../scale';
import { targetsHeld, type SpeciesHeld, type TargetsHeld } from '../sites/targets-held';
import { candidatesOf } from './candidates-of';
import { mostAtRiskFirst, unmetTargets, type SpeciesOutcome } from './secured';

/** What a set of species or sites means for the diversity and for the species. */
export interface Explanation extends DiversityScale {
  readonly chosen: readonly number[];
  readonly score: number;
  readonly protectedSpecies: readonly number[];
  /** The loss that the set averts, where some diversity survives unprotected. */
  readonly averted?: AvertedLoss;
  /** The diversity that is expected to survive, where that differs from the score. */
  readonly expectation?: Expectation;
  /** What the set costs in money, whatever the kind of budget. */
  readonly price: Numeral;
  /** The score of all the sites that may be chosen, where sites are chosen. */
  readonly reachable?: number;
  /** How far the set and the reserves together meet the range targets, if there are any. */
  readonly targets?: TargetsHeld;
  /** The species that fall short of their targets, from those that fall shortest and are most at risk. */
  readonly unmet?: readonly SpeciesHeld[];
  /** What the sites that are already protected achieve alone, if there are any. The species most at risk come first. */
  readonly reserves?: ReservesAlone;
}

export interface Contribution {
  readonly candidate: number;
  /** What it adds to those listed before it. These sum to the score, less that of the empty set. */
  readonly adds: number;
  /** What the set loses if it is dropped and not replaced. */
  readonly unique: number;
  /** The species that no reserve and no other member of the set protects. */
  readonly onlyHere: readonly number[];
}

/** What the sites that are already protected achieve alone. */
export interface ReservesAlone {
  readonly sites: readonly number[];
  readonly score: number;
  readonly targets?: TargetsHeld;
  /** The species that some site holds and no reserve does, but for excluded ones, from the one most at risk. */
  readonly missed: readonly number[];
}

export function speciesOutcome(model: Model, chosen: readonly number[]): SpeciesOutcome {
  return {
    protectedSpecies: candidatesOf(model).protectedSpecies(chosen),
    targets: targetsHeld(model, chosen),
  };
}

/** The share that the set keeps of each edge of the species' network, as it is drawn. */
export function gammaOf(model: Model, chosen: readonly number[]): Float64Array {
  const species = candidatesOf(model).asSpecies(chosen);
  return givenGamma(species.model, evaluate(species.model, species.chosen));
}

/** Undefined if no site is already protected. */
export function reservesAlone(model: Model): ReservesAlone | undefined {
  if (model.reserves.length === 0) return undefined;
  const { protectedSpecies, targets } = speciesOutcome(model, []);
  const held = new Set(protectedSpecies);
  const missed = candidatesOf(model)
    .protectedSpecies([...model.names.keys()])
    .filter((species) => !held.has(species));
  return {
    sites: model.reserves,
    score: score(model, []),
    targets,
    missed: mostAtRiskFirst(missed, speciesModelOf(model).baseline),
  };
}

export function explainSet(model: Model, { chosen, score }: Pick<Progress, 'chosen' | 'score'>): Explanation {
  const candidates = candidatesOf(model);
  const species = candidates.asSpecies(chosen);
  const scale = scaleOf(model);
  const { protectedSpecies, targets } = speciesOutcome(model, chosen);
  return {
    ...scale,
    chosen,
    score,
    protectedSpecies,
    averted: hasBaseline(scale) ? avertedLoss(scale, score) : undefined,
    expectation: trueExpectation(species.model, species.chosen),
    price: toNumeral(costOf(model, 'money', chosen)),
    reachable: candidates.reachableDiversity(),
    targets,
    unmet: targets && unmetTargets(targets, speciesModelOf(model).baseline),
    reserves: reservesAlone(model),
  };
}

/** The members of a set, each in turn the one that adds the most to those before it. */
export function contributions(model: Model, chosen: readonly number[]): Contribution[] {
  const candidates = candidatesOf(model);
  const order = candidates.inGreedyOrder(chosen);
  const losses = candidates.lossesIfDropped(chosen);
  const timesProtected = new Int32Array(speciesModelOf(model).traits.length);
  for (const member of [...model.reserves, ...chosen])
    for (const species of candidates.speciesIn(member)) timesProtected[species]++;
  const set = candidates.emptySet();
  return order.map((candidate) => {
    const adds = set.gain(candidate);
    set.add(candidate);
    const onlyHere = candidates.speciesIn(candidate).filter((species) => timesProtected[species] === 1);
    return { candidate, adds, unique: losses[candidate], onlyHere };
  });
}
