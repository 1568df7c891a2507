import { speciesOutcome } from '../../../analyse/answer/explain';
import type { Replacement } from '../../../analyse/answer/replacements';
import { securedSpecies } from '../../../analyse/answer/secured';
import type { Ranking } from '../../../analyse/ranking/rank';
import { inRankOrder, type WithRank } from '../../../analyse/ranking/rank-numbers';
import type { SpeciesStability } from '../../../analyse/ranking/stability';
import { speciesScores } from '../../../analyse/species-scores';
import { isSiteModel, speciesModelOf } from '../../../model/site-model';
import type { Traits } from '../../../model/species-fields';
import { canExplain, type SetMember } from './choice';
import type { ReportInput } from './report-input';

export interface SpeciesResult extends Traits {
  readonly name: string;
  /** Whether it is chosen, or secured by the chosen sites and the reserves. */
  readonly chosen: boolean;
  /** What a chosen species adds to those listed before it. */
  readonly adds?: number;
  /** The score if it alone is protected. Like `change`, absent beyond doubles and over switchings. */
  readonly alone?: number;
  /** What adding it to the set would gain or, if it is chosen, what dropping it would lose. */
  readonly change?: number;
  /** What happens without a chosen species, unless time ran out. */
  readonly replacement?: Replacement;
  readonly ranking?: WithRank;
  /** Whether a chosen species stays chosen under the other Red List tables. */
  readonly stability?: SpeciesStability;
}

/** Every species: the protected ones first and, where species are chosen, each group by what it adds. */
export function gatherSpecies(
  { problem: { model }, solution }: ReportInput,
  members: readonly SetMember[],
  ranking: Ranking | undefined,
  stability: readonly SpeciesStability[],
): SpeciesResult[] {
  const { given, traits } = speciesModelOf(model);
  const isProtected = new Set(securedSpecies(speciesOutcome(model, solution.chosen)));
  const placeOf = new Map(ranking && inRankOrder(ranking.species).map((one) => [one.name, one]));
  const stabilityOf = new Map(stability.map((one) => [one.species, one]));
  const plain = (species: number): SpeciesResult => ({
    name: given.species[species],
    chosen: isProtected.has(species),
    ...traits[species],
    ranking: placeOf.get(given.species[species]),
    stability: stabilityOf.get(species),
  });
  const others = [...traits.keys()].filter((species) => !isProtected.has(species));
  if (isSiteModel(model) || !canExplain(model)) return [...isProtected, ...others].map(plain);

  const { alone, change } = speciesScores(model, solution.chosen);
  const scored = (one: number): SpeciesResult => ({ ...plain(one), alone: alone[one], change: change[one] });
  return [
    ...members.map(({ candidate, adds, replacement }) => ({ ...scored(candidate), adds, replacement })),
    ...others.sort((a, b) => change[b] - change[a]).map(scored),
  ];
}
