import { candidatesOf } from '../../src-core/analyse/answer/candidates-of';
import { contributions, type Explanation } from '../../src-core/analyse/answer/explain';
import { avertedLoss, scaleOf } from '../../src-core/analyse/scale';
import { reachableDiversity } from '../../src-core/analyse/sites/site-scores';
import { formatCount, formatScore, formatShare, shareOf } from '../../src-core/base/words/numbers';
import { capitalise, countOf, listOf } from '../../src-core/base/words/words';
import type { Model } from '../../src-core/model/model';
import { namesOf } from '../../src-core/model/problem';
import { allowsAllSites, isSiteModel, speciesModelOf, type SiteModel } from '../../src-core/model/site-model';
import { scoreName } from '../../src-core/model/split-diversity';
import { lossJson } from '../../src-core/output/report/json-shapes';
import { describeReach } from '../../src-core/output/wording/answer';
import { describeExpectation } from '../../src-core/output/wording/expectation';
import { showFullScore } from '../../src-core/output/wording/scores';
import { describeGainOverReserves, describeTargetsMet } from '../../src-core/output/wording/targets';
import { totalDiversity } from '../../src-core/score/score';
import { columns } from './output';
import type { OpenStudy } from './study/open-study';

// The lines in which any command tells of a set of species or sites.

/** "Network-PD 6.6, 73.3% of all diversity". */
export function scoreLine(
  { model, study }: OpenStudy,
  { score, chosen }: Pick<Explanation, 'score' | 'chosen'>,
): string {
  const share = shareOf(score, totalDiversity(model));
  const ofAll = Number.isFinite(share) ? `, ${formatShare(share)} of all diversity` : '';
  return `${capitalise(scoreName(model, candidatesOf(model).protectedSpecies(chosen)))} ${showFullScore(score, study.unit)}${ofAll}`;
}

/** The fields on the loss that a score averts. Only a study under the Red List has them. */
export function redListJson({ model, study }: OpenStudy, score: number): object {
  return study.redList ? lossJson(avertedLoss(scaleOf(model), score)) : {};
}

/** The sentence that a result leads with, where the reserves or the Red List give a score to start from. */
export function gainLines({ model, study }: OpenStudy, set: Explanation): string[] {
  if (set.reserves !== undefined) return [describeGainOverReserves(set, set.reserves)];
  if (study.redList === undefined) return [];
  const { expectedLoss, averted, share } = avertedLoss(set, set.score);
  const { length } = set.chosen;
  return [
    `${countOf(length, model.noun)} ${length === 1 ? 'averts' : 'avert'} ${formatShare(share)} of the expected loss: ${showFullScore(averted)} of ${showFullScore(expectedLoss, study.unit)}.`,
  ];
}

/** How many species meet their targets, and which the reserves miss. */
export function targetLines(model: Model, { targets, reserves }: Explanation): string[] {
  const lines: string[] = [];
  const before = reserves?.targets ? `; in the reserves alone, ${formatCount(reserves.targets.met)}` : '';
  if (targets !== undefined) lines.push(`${describeTargetsMet(targets)}${before}.`);
  const missed = namesOf(speciesModelOf(model), reserves?.missed ?? []);
  if (missed.length > 0)
    lines.push(`In no reserve: ${countOf(missed.length, 'species')} (${listOf(missed, 5)}).`);
  return lines;
}

export function expectationLines({ expectation, total }: Explanation): string[] {
  return expectation === undefined ? [] : [describeExpectation(expectation, total)];
}

/** The words that follow "3 sites chosen". A set of species has none. */
export function protectingClause(model: Model, { protectedSpecies, targets, reserves }: Explanation): string {
  if (!isSiteModel(model)) return '';
  return `, ${reserves ? 'with the reserves ' : ''}${targets ? 'holding some of' : 'protecting'} ${formatCount(protectedSpecies.length)} of ${countOf(model.speciesModel.traits.length, 'species')}`;
}

export function reachLine(model: SiteModel): string {
  const reachable = reachableDiversity(model);
  return `${describeReach(scaleOf(model), reachable, allowsAllSites(model))} Their score is ${formatScore(reachable)}.`;
}

/** The names of the chosen species, or a table of the chosen sites. */
export function memberLines(model: Model, chosen: readonly number[]): string[] {
  if (!isSiteModel(model)) return namesOf(model, chosen).map((name) => `  ${name}`);
  const rows = contributions(model, chosen).map(({ candidate, adds, onlyHere }) => [
    model.sites[candidate].name,
    formatScore(adds),
    onlyHere.length,
  ]);
  const table = rows.length === 0 ? [] : columns([['Site', 'Adds', 'Species only here'], ...rows]);
  return [...table.map((line) => `  ${line}`), reachLine(model)];
}
