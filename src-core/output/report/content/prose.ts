import { isOne } from '../../../base/arithmetic/judge-numeral';
import { toNumber } from '../../../base/arithmetic/numeral';
import { formatAmount, formatCount, formatShare, shareOf } from '../../../base/words/numbers';
import { countOf, listOf } from '../../../base/words/words';
import { CANDIDATE_KINDS, pluralNoun } from '../../../model/candidate-kinds';
import type { Model } from '../../../model/model';
import { describeBudget } from '../../../model/problem';
import { ALREADY_PROTECTED } from '../../../model/site-fields';
import { withoutReserves } from '../../../model/site-model';
import { byField, DEFAULT_TRAITS, isNumberField, type SpeciesField } from '../../../model/species-fields';
import { scoreName } from '../../../model/split-diversity';
import { describeEffect, describeGoal, describeGoalProof } from '../../wording/answer';
import { showScore, showScoreOfTotal } from '../../wording/scores';
import { describeGainOverReserves } from '../../wording/targets';
import type { Report } from './report';

export const shareKept = (report: Report, score: number): string => formatShare(shareOf(score, report.total));

/** A score with its unit. */
export const scoreText = ({ total, study }: Report, score: number): string =>
  showScore(score, { total, unit: study.unit });

export function headline(report: Report): string {
  const { noun, solution, total } = report;
  const set = solution.chosen.length === 0 ? `no ${pluralNoun(noun)}` : countOf(solution.chosen.length, noun);
  if (!Number.isFinite(total)) return `The set to protect has ${set}`;
  if (report.reserves) return describeGainOverReserves(report, report.reserves).replace(/\.$/, '');
  return `Protecting ${set} ${describeEffect(report, solution.score)}`;
}

/** The budget that was set or, for a goal, that it takes. `all` counts the candidates. */
function describeSpending({ problem: { budget }, solution, goal, reserves }: Report, all: string): string {
  const beside = reserves ? ', beside the reserves' : '';
  const amount = formatCount(Number(budget.amount));
  if (goal) {
    const spent =
      budget.kind === 'count'
        ? `${amount} of the ${all}`
        : `${describeBudget(budget)}, with ${all} to choose from`;
    return `It takes ${spent}${beside}. ${describeGoalProof(goal)}`;
  }
  return budget.kind === 'count'
    ? `The budget allows ${amount} of the ${all}${beside}.`
    : `The set was chosen from ${all} and costs ${formatAmount(solution.cost)} of ${describeBudget(budget)}.`;
}

/** The question that was asked, and the score of its answer. */
export function describeAnswer(report: Report): string {
  const { study, problem, solution, total, averted, speciesModel, noun } = report;
  const actor = report.reserves ? 'with the reserves, this set' : 'this set';
  const measure = scoreName(problem.model, report.protectedSpecies);
  const meaning = `Diversity is the evolutionary history of the ${countOf(speciesModel.names.length, 'species')}, measured as ${measure}`;
  const outcome = averted
    ? `${meaning}, and totals ${scoreText(report, total)}. Without protection, ${scoreText(report, averted.expectedLoss)} is expected to be lost; ${actor} saves ${scoreText(report, averted.averted)} of that.`
    : `${meaning}; ${actor} keeps ${showScoreOfTotal(solution.score, total, study.unit)}.`;
  return [
    study.budget.kind === 'goal' && `The goal was to ${describeGoal(study.budget, report)}.`,
    describeSpending(report, countOf(problem.model.names.length, noun)),
    Number.isFinite(total) ? outcome : `The ${measure} kept is too large to show as a decimal.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function describeInput({ files, networkCount, study }: Report): string {
  const which = `, network ${formatCount(study.networkIndex + 1)} of ${formatCount(networkCount)}`;
  return files[0].name + (networkCount > 1 ? which : '');
}

/** Which species data differ from the defaults, and so are worth a column or a sentence. */
export function traitsInUse({ traits }: Pick<Model, 'traits'>): Record<SpeciesField, boolean> {
  return byField((field) =>
    traits.some((one) =>
      isNumberField(field)
        ? toNumber(one[field]) !== toNumber(DEFAULT_TRAITS[field])
        : one[field] !== undefined,
    ),
  );
}

/** What the user decided, beyond the budget. */
export function describeChoices({ changes, problem, noun, species, study, sites }: Report): string[] {
  // What is left out for want of a cost, or as extinct, is among the assumptions.
  const marked = new Set(study.species.flatMap(({ name, status }) => (status === undefined ? [] : name)));
  const given = species.filter(({ name }) => marked.has(name));
  const named = (
    rows: readonly { name: string; status?: string }[],
    status: string,
    lead: string,
  ): string[] => {
    const names = rows.filter((one) => one.status === status).map(({ name }) => name);
    return names.length > 0 ? [`${lead}: ${listOf(names)}.`] : [];
  };
  const siteRows = sites?.model.sites ?? [];
  const { speciesStatus } = CANDIDATE_KINDS[noun];
  const candidates = withoutReserves(problem.model, [...problem.model.names.keys()]);
  const isCostIgnored =
    problem.budget.kind === 'count' && candidates.some((one) => !isOne(problem.model.traits[one].cost));
  return [
    ...changes,
    ...named(siteRows, ALREADY_PROTECTED, 'Sites that are already protected'),
    ...named(siteRows, 'keep', 'Sites that must be kept, and count against the budget'),
    ...named(siteRows, 'exclude', 'Sites excluded from the choice'),
    ...named(given, 'keep', speciesStatus.keep),
    ...named(given, 'exclude', speciesStatus.exclude),
    ...(isCostIgnored ? [`The budget is a number of ${pluralNoun(noun)}, so their costs play no part.`] : []),
  ];
}
