import { toNumber } from '../../../base/arithmetic/numeral';
import {
  formatAmount,
  formatCount,
  formatScore,
  formatSeconds,
  formatShare,
  shareOf,
} from '../../../base/words/numbers';
import { countOf, listOf } from '../../../base/words/words';
import { MEASURE_NAMES, MEASURE_SPECS } from '../../../model/measures';
import type { Model } from '../../../model/model';
import { describeBudget } from '../../../model/problem';
import type { Method } from '../../../model/solution';
import { byField, DEFAULT_TRAITS, isNumberField, type SpeciesField } from '../../../model/species-fields';
import { WHY_EXPECTATION_DIFFERS } from '../../wording/expectation';
import { describeGap } from '../../wording/proof';
import { costChoice } from './command';
import type { Report } from './report';

export const CITATION =
  'van Iersel L, Jones M, Schestag J, Scornavacca C and Weller M (2024). ' +
  'Maximizing Network Phylogenetic Diversity. arXiv:2405.01091.';

const METHOD_NAMES: Record<Method, string> = {
  auto: 'its exact solver',
  branching: 'the branching algorithm of van Iersel et al.',
  exhaustive: 'exhaustive search',
  greedy: 'greedy choice',
};

export const shareKept = (report: Report, score: number): string => formatShare(shareOf(score, report.total));

export function headline(report: Report): string {
  const { solution, total } = report;
  const set = solution.chosen.length === 0 ? 'no species' : countOf(solution.chosen.length, 'species');
  if (!Number.isFinite(total)) return `The set to protect has ${set}`;
  return `Protecting ${set} keeps ${shareKept(report, solution.score)} of the diversity`;
}

/** The question that was asked, and the score of its answer. */
export function describeAnswer({ study, problem, solution, total }: Report): string {
  const { budget, model } = problem;
  const all = countOf(model.traits.length, 'species');
  const measure = MEASURE_NAMES[model.measure];
  return [
    study.budget.kind === 'goal' && `The goal was to keep ${study.budget.percent}% of the diversity.`,
    budget.kind === 'count'
      ? `The budget allows ${formatCount(budget.amount)} of the ${all}.`
      : `The set was chosen from ${all} and costs ${formatAmount(solution.cost)} of ${describeBudget(budget)}.`,
    Number.isFinite(total)
      ? `The ${measure} kept is ${formatScore(solution.score)}, out of ${formatScore(total)}.`
      : `The ${measure} kept is too large to show as a decimal.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function describeSource({ files, networkCount, study }: Report): string {
  const which = `, network ${formatCount(study.networkIndex + 1)} of ${formatCount(networkCount)}`;
  return files[0].name + (networkCount > 1 ? which : '');
}

/** Which species data differ from the defaults, and so are worth a column or a sentence. */
export function traitsInUse({ traits }: Model): Record<SpeciesField, boolean> {
  return byField((field) =>
    traits.some((one) =>
      isNumberField(field)
        ? toNumber(one[field]) !== toNumber(DEFAULT_TRAITS[field])
        : one[field] !== undefined,
    ),
  );
}

/** What the user decided, beyond the budget. */
export function describeChoices({ changes, problem, species, study }: Report): string[] {
  // A species left out for want of a cost is among the assumptions.
  const marked = new Set(study.species.flatMap(({ name, status }) => (status === undefined ? [] : name)));
  const named = (status: string, lead: string): string[] => {
    const names = species
      .filter((one) => one.status === status && marked.has(one.name))
      .map(({ name }) => name);
    return names.length > 0 ? [`${lead}: ${listOf(names)}.`] : [];
  };
  const isCostIgnored = problem.budget.kind === 'count' && traitsInUse(problem.model).cost;
  return [
    ...changes,
    ...named('keep', 'Must be kept, and count against the budget'),
    ...named('exclude', 'Excluded from the choice'),
    ...(isCostIgnored ? ['The budget is a number of species, so their costs play no part.'] : []),
  ];
}

/** A paragraph that can go into a paper. */
export function describeMethods(report: Report): string {
  const { problem, solution, structure } = report;
  const { model, budget } = problem;
  const { survival, baseline } = traitsInUse(model);
  return [
    `We chose among the ${countOf(model.traits.length, 'species')} of a rooted phylogenetic`,
    structure.reticulations > 0
      ? `network with ${countOf(structure.reticulations, 'reticulation')},`
      : 'tree,',
    `to maximise ${MEASURE_SPECS[model.measure].definition}`,
    survival ? 'A protected species survives with its stated chance,' : 'A protected species survives,',
    baseline ? 'and any other with its baseline chance.' : 'and any other is lost.',
    ...(survival || baseline ? ['Species survive independently of each other.'] : []),
    ...(report.expectation ? [WHY_EXPECTATION_DIFFERS] : []),
    ...report.assumptions.map(({ message }) => message),
    budget.kind === 'count'
      ? `At most ${describeBudget(budget)} could be chosen.`
      : `The chosen species could cost at most ${formatAmount(budget.amount)}.`,
    `The set was found with NetPD ${report.version}, using ${METHOD_NAMES[solution.method]}${solution.exact ? ' in rational arithmetic' : ''},`,
    solution.status === 'optimal'
      ? 'and is proved optimal.'
      : `and is ${describeGap(solution)}, but not proved optimal.`,
  ].join(' ');
}

/** Where the result came from, as headings and values. */
export function provenance(report: Report): [string, string][] {
  const { solution, problem, study } = report;
  const settings = [
    ...(study.budget.kind === 'goal' ? [`goal ${study.budget.percent}%`] : []),
    describeBudget(problem.budget),
    MEASURE_NAMES[problem.model.measure],
    `method ${solution.method}`,
    solution.exact ? 'rational arithmetic' : 'double precision',
    ...(study.completion.missingLengths ? [`missing lengths: ${study.completion.missingLengths}`] : []),
    ...(costChoice(report) ? [`missing costs: ${costChoice(report)}`] : []),
  ];
  const optional: [string, string | null | undefined][] = [
    ['Species table', report.speciesFile],
    ['Project', report.projectFile],
    ['Exact score', solution.exactScore],
  ];
  return [
    ['Made with', `NetPD ${report.version}, ${report.created.replace('T', ' ').replace(/:\d\dZ/, ' UTC')}`],
    ['Input', describeSource(report)],
    ...report.files.map(({ name, sha256 }, i): [string, string] => [
      i === 0 ? 'SHA-256' : `SHA-256 of ${name}`,
      sha256,
    ]),
    ['Settings', settings.join('; ')],
    ...optional.filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
    ['Time to solve', formatSeconds(solution.seconds)],
  ];
}
