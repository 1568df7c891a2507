import type { Deadline } from '../../../analyse/deadline';
import { rankSpecies, type Ranking } from '../../../analyse/ranking/rank';
import { stabilityAcrossTables } from '../../../analyse/ranking/stability';
import { isSiteModel } from '../../../model/site-model';
import { missingCostsOf } from '../../../model/study';
import { totalDiversity } from '../../../score/score';
import { speciesModelOf, type Outcome } from './outcome';
import type { ReportInput } from './report-input';
import { gatherSpecies, withRanking, type SpeciesResult } from './species-results';

/** Only a study of Red List categories shows the ranking unasked. */
export function redListRanking(input: ReportInput): Ranking | undefined {
  const model = speciesModelOf(input);
  if (input.study.redList === undefined || !Number.isFinite(totalDiversity(model))) return undefined;
  return rankSpecies(model, input.study.species);
}

/** What each species means to the answer, the protected first. */
export function gatherSpeciesChoice(
  input: ReportInput,
  { speciesModel, protectedSpecies }: Outcome,
  ranking: Ranking | undefined,
  deadline: Deadline,
): SpeciesResult[] {
  const { problem, solution, study } = input;
  if (isSiteModel(problem.model)) {
    const held = new Set(protectedSpecies);
    const species = speciesModel.traits
      .map((traits, i) => ({ name: speciesModel.given.species[i], chosen: held.has(i), ...traits }))
      .sort((a, b) => Number(b.chosen) - Number(a.chosen));
    return withRanking(species, ranking);
  }
  const half = deadline.slice(deadline.secondsLeft / 2);
  const missingCosts = missingCostsOf(study, problem.budget.kind);
  const stability =
    ranking &&
    study.redList &&
    stabilityAcrossTables(problem, solution.chosen, study.species, { ...study.redList, missingCosts }, half);
  const stabilityOf = new Map(stability?.map((one) => [speciesModel.given.species[one.species], one]));
  const species = gatherSpecies(problem, solution, deadline.slice());
  return withRanking(species, ranking).map((one) => ({ ...one, stability: stabilityOf.get(one.name) }));
}
