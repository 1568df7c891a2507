import { contributions, speciesScores } from '../../../analyse/contributions';
import { findReplacements, type Replacement } from '../../../analyse/replacements';
import type { Limits } from '../../../base/clock';
import type { Problem } from '../../../model/problem';
import type { Solution } from '../../../model/solution';
import type { Traits } from '../../../model/species-fields';
import { totalDiversity } from '../../../score/score';

export interface SpeciesResult extends Traits {
  readonly name: string;
  readonly chosen: boolean;
  /** For a chosen species: what it adds to those listed before it. */
  readonly adds?: number;
  /** The score if it alone is protected. Like `change`, absent where lengths lie beyond doubles. */
  readonly alone?: number;
  /** What adding it to the set would gain or, if it is chosen, what dropping it would lose. */
  readonly change?: number;
  /** For a chosen species, unless time ran out. */
  readonly replacement?: Replacement;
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
  if (!Number.isFinite(totalDiversity(model))) return [...chosen, ...others].map(plain);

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
