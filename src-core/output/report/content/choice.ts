import { contributions, type Contribution } from '../../../analyse/answer/explain';
import { distinctCountries } from '../../../analyse/answer/plan-totals';
import { findReplacements, type Replacement } from '../../../analyse/answer/replacements';
import { Deadline } from '../../../analyse/deadline';
import { rankSpecies, type Ranking } from '../../../analyse/ranking/rank';
import { stabilityAcrossTables, type SpeciesStability } from '../../../analyse/ranking/stability';
import { siteRanks, type SiteRanks } from '../../../analyse/sites/site-ranks';
import { siteScores, type SiteScores } from '../../../analyse/sites/site-scores';
import type { Limits } from '../../../base/clock';
import { hasCheck } from '../../../model/candidate-kinds';
import { isSwitching } from '../../../model/measures';
import type { Model } from '../../../model/model';
import { isSiteModel, speciesModelOf, type SiteModel } from '../../../model/site-model';
import { modelSettingsOf } from '../../../model/study';
import { totalDiversity } from '../../../score/score';
import type { ReportInput } from './report-input';

/** A chosen species or site. It has no `adds` or `unique` beyond doubles, or under a measure over switchings. */
export interface SetMember extends Partial<Contribution> {
  readonly candidate: number;
  readonly name: string;
  /** What happens without it, unless time ran out first. */
  readonly replacement?: Replacement;
  readonly onlyHere: readonly number[];
}

export interface SiteResults {
  readonly model: SiteModel;
  /** The scores of every site, chosen or not. */
  readonly scores: SiteScores;
  /** The priority rank of every site. */
  readonly ranks: SiteRanks;
  /** The country of each site, if any is known. */
  readonly countries?: readonly (string | undefined)[];
  /** The countries to name beside the sites. There are none if all lie in one. */
  readonly countryLabels: readonly (string | undefined)[];
}

export const canExplain = (model: Model): boolean =>
  !isSwitching(model.measure) && Number.isFinite(totalDiversity(model));

/** The members of the set, by what each adds to those before it. Without limits, no replacements are sought. */
export function gatherMembers({ problem, solution }: ReportInput, limits?: Limits): SetMember[] {
  const { model } = problem;
  const { names } = model;
  if (!canExplain(model))
    return solution.chosen.map((candidate) => ({ candidate, name: names[candidate], onlyHere: [] }));
  const ranked = contributions(model, solution.chosen);
  const only = ranked.map(({ candidate }) => candidate);
  const rows = limits ? findReplacements(problem, solution, { ...limits, only }).rows : [];
  const replacementOf = new Map(rows.map((row) => [row.candidate, row]));
  return ranked.map((row) => ({
    ...row,
    name: names[row.candidate],
    replacement: replacementOf.get(row.candidate),
  }));
}

export function gatherSites({
  problem: { model, budget },
  siteCountries,
}: ReportInput): SiteResults | undefined {
  if (!isSiteModel(model)) return undefined;
  const countries = siteCountries?.some(Boolean) ? siteCountries : undefined;
  return {
    model,
    scores: siteScores(model),
    ranks: siteRanks(model, budget.kind),
    countries,
    countryLabels: distinctCountries(countries),
  };
}

/** Only a study of Red List categories shows the ranking unasked. */
export function redListRanking({ problem, study }: ReportInput): Ranking | undefined {
  const model = speciesModelOf(problem.model);
  if (study.redList === undefined || !Number.isFinite(totalDiversity(model))) return undefined;
  return rankSpecies(model, study.species);
}

/** Whether each chosen species stays chosen under the other Red List tables. It takes half of the time left. */
export function gatherStability(
  { problem, solution, study }: ReportInput,
  deadline: Deadline,
): SpeciesStability[] {
  if (study.redList === undefined || !hasCheck(problem.model.noun, 'red-list') || !canExplain(problem.model))
    return [];
  const settings = modelSettingsOf(study, problem.budget.kind);
  return stabilityAcrossTables(problem, solution.chosen, settings, deadline.slice(deadline.secondsLeft / 2));
}
