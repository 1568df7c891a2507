import { toNumeral, type Numeral } from '../../base/arithmetic/numeral';
import type { Model } from '../../model/model';
import { costOf } from '../../model/problem';
import { isSiteModel, speciesModelOf, type SiteModel } from '../../model/site-model';
import { reservesOf } from '../../model/sites';
import type { Progress } from '../../model/solution';
import { trueExpectation, type Expectation } from '../../score/expectation';
import { evaluate, givenGamma } from '../../score/score';
import { avertedLoss, hasBaseline, scaleOf, type AvertedLoss, type DiversityScale } from '../scale';
import {
  reservesAlone,
  targetsHeld,
  type ReservesAlone,
  type SpeciesHeld,
  type TargetsHeld,
} from '../sites/targets-held';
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

/** The chosen species or, in rising order, those that may be present in a chosen site or a reserve, and are not excluded. */
export function protectedSpeciesOf(model: Model, chosen: readonly number[]): readonly number[] {
  if (!isSiteModel(model)) return chosen;
  const times = timesProtected(model, chosen);
  return [...times.keys()].filter((species) => times[species] > 0);
}

export function speciesOutcome(model: Model, chosen: readonly number[]): SpeciesOutcome {
  return {
    protectedSpecies: protectedSpeciesOf(model, chosen),
    targets: isSiteModel(model) ? targetsHeld(model, chosen) : undefined,
  };
}

/** How many reserves and members of the set protect each species. */
function timesProtected(model: Model, chosen: readonly number[]): Int32Array {
  const candidates = candidatesOf(model);
  const times = new Int32Array(speciesModelOf(model).traits.length);
  const members = isSiteModel(model) ? [...reservesOf(model.sites), ...chosen] : chosen;
  for (const member of members) for (const species of candidates.speciesIn(member)) times[species]++;
  return times;
}

/** The share that the set keeps of each edge of the species' network, as it is drawn. */
export function gammaOf(model: Model, chosen: readonly number[]): Float64Array {
  const species = candidatesOf(model).asSpecies(chosen);
  return givenGamma(species.model, evaluate(species.model, species.chosen));
}

function explainSites(
  model: SiteModel,
  chosen: readonly number[],
): Pick<Explanation, 'targets' | 'unmet' | 'reserves'> {
  const { baseline } = model.speciesModel;
  const targets = targetsHeld(model, chosen);
  const reserves = reservesAlone(model);
  return {
    targets,
    unmet: targets && unmetTargets(targets, baseline),
    reserves: reserves && { ...reserves, missed: mostAtRiskFirst(reserves.missed, baseline) },
  };
}

export function explainSet(model: Model, { chosen, score }: Pick<Progress, 'chosen' | 'score'>): Explanation {
  const candidates = candidatesOf(model);
  const species = candidates.asSpecies(chosen);
  const scale = scaleOf(model);
  return {
    ...scale,
    chosen,
    score,
    protectedSpecies: protectedSpeciesOf(model, chosen),
    averted: hasBaseline(scale) ? avertedLoss(scale, score) : undefined,
    expectation: trueExpectation(species.model, species.chosen),
    price: toNumeral(costOf(model, 'money', chosen)),
    reachable: candidates.reachableDiversity(),
    ...(isSiteModel(model) && explainSites(model, chosen)),
  };
}

/** The members of a set, each in turn the one that adds the most to those before it. */
export function contributions(model: Model, chosen: readonly number[]): Contribution[] {
  const candidates = candidatesOf(model);
  const order = candidates.inGreedyOrder(chosen);
  const losses = candidates.lossesIfDropped(chosen);
  const times = timesProtected(model, chosen);
  const set = candidates.emptySet();
  return order.map((candidate) => {
    const adds = set.gain(candidate);
    set.add(candidate);
    const onlyHere = candidates.speciesIn(candidate).filter((species) => times[species] === 1);
    return { candidate, adds, unique: losses[candidate], onlyHere };
  });
}
