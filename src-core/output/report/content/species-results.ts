import { contributions, speciesScores } from '../../../analyse/contributions';
import type { RankedSpecies, Ranking } from '../../../analyse/ranking/rank';
import type { SpeciesStability } from '../../../analyse/ranking/stability';
import { findReplacements, type Replacement } from '../../../analyse/replacements';
import type { Limits } from '../../../base/clock';
import { isSwitching } from '../../../model/measures';
import type { Problem } from '../../../model/problem';
import { TOLERANCE, type Solution } from '../../../model/solution';
import type { Traits } from '../../../model/species-fields';
import { totalDiversity } from '../../../score/score';

export interface SpeciesResult extends Traits {
  readonly name: string;
  /** With sites: whether a chosen site protects it. */
  readonly chosen: boolean;
  /** For a chosen species: what it adds to those listed before it. */
  readonly adds?: number;
  /** The score if it alone is protected. Like `change`, absent beyond doubles and over switchings. */
  readonly alone?: number;
  /** What adding it to the set would gain or, if it is chosen, what dropping it would lose. */
  readonly change?: number;
  /** For a chosen species, unless time ran out. */
  readonly replacement?: Replacement;
  readonly ranking?: Placed;
  /** For a chosen species, with Red List categories. */
  readonly stability?: SpeciesStability;
}

/** `rank` counts from 1 down the EDGE2 list, and equal scores share one. */
export type Placed = RankedSpecies & { readonly rank: number };

/** From the top of the EDGE2 list, with ties in the order of the file. */
export function inRankOrder({ species }: Ranking): Placed[] {
  const sorted = [...species].sort((a, b) => b.edge2 - a.edge2);
  let rank = 0;
  return sorted.map((one, i) => {
    if (i === 0 || one.edge2 < sorted[i - 1].edge2 * (1 - TOLERANCE)) rank = i + 1;
    return { ...one, rank };
  });
}

export function withRanking(species: SpeciesResult[], ranking: Ranking | undefined): SpeciesResult[] {
  if (ranking === undefined) return species;
  const placed = new Map(inRankOrder(ranking).map((one) => [one.name, one]));
  return species.map((one) => ({ ...one, ranking: placed.get(one.name) }));
}

/** The chosen species by what they add, then the others by what they would. */
export function gatherSpecies(problem: Problem, solution: Solution, limits: Limits): SpeciesResult[] {
  const { model } = problem;
  const chosen = new Set(solution.chosen);
  const plain = (species: number): SpeciesResult => ({
    name: model.network.species[species],
    chosen: chosen.has(species),
    ...model.traits[species],
  });
  const others = [...model.traits.keys()].filter((species) => !chosen.has(species));
  if (isSwitching(model.measure) || !Number.isFinite(totalDiversity(model)))
    return [...chosen, ...others].map(plain);

  const { alone, change } = speciesScores(model, solution.chosen);
  const scored = (one: number): SpeciesResult => ({ ...plain(one), alone: alone[one], change: change[one] });
  const ranked = contributions(model, solution.chosen);
  const { rows } = findReplacements(problem, solution, {
    ...limits,
    species: ranked.map(({ species }) => species),
  });
  return [
    ...ranked.map(({ species, adds }, i) => ({ ...scored(species), adds, replacement: rows[i] })),
    ...others.sort((a, b) => change[b] - change[a]).map(scored),
  ];
}
