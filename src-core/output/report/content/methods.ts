import { formatAmount, formatNumber } from '../../../base/words/numbers';
import { countOf } from '../../../base/words/words';
import { CALIBRATION_CITATION, describeCalibration } from '../../../input/calibration/describe-calibration';
import { pluralNoun } from '../../../model/candidate-kinds';
import { describeBudget } from '../../../model/problem';
import { EXTINCTION, RISKS } from '../../../model/red-list';
import type { Method } from '../../../model/solution';
import { scoreDefinition } from '../../../model/split-diversity';
import { asksForEveryTarget } from '../../../model/study';
import { WHY_EXPECTATION_DIFFERS } from '../../wording/expectation';
import { describeGap, describeMargin } from '../../wording/proof';
import { traitsInUse } from './prose';
import type { Report } from './report';

export const CITATION =
  'van Iersel L, Jones M, Schestag J, Scornavacca C and Weller M (2024). ' +
  'Maximizing Network Phylogenetic Diversity. arXiv:2405.01091.';

/** The works, by how the methods cite them, in the order of a list of references. */
const REFERENCES: Record<string, string> = {
  'Bastide et al. 2018': CALIBRATION_CITATION,
  'Gumbs et al. 2023':
    'Gumbs R, Gray CL, Böhm M, et al. (2023). The EDGE2 protocol: Advancing the prioritisation of Evolutionarily Distinct and Globally Endangered species for practical conservation action. PLoS Biology 21(2): e3001991. doi:10.1371/journal.pbio.3001991',
  'Isaac et al. 2007':
    'Isaac NJB, Turvey ST, Collen B, Waterman C and Baillie JEM (2007). Mammals on the EDGE: conservation priorities based on threat and phylogeny. PLoS ONE 2(3): e296. doi:10.1371/journal.pone.0000296',
  'Minh et al. 2009':
    'Minh BQ, Klaere S and von Haeseler A (2009). Taxon selection under split diversity. Systematic Biology 58(6): 586–594.',
  'Mooers et al. 2008':
    'Mooers AØ, Faith DP and Maddison WP (2008). Converting endangered species categories to probabilities of extinction for phylogenetic conservation prioritization. PLoS ONE 3(11): e3700. doi:10.1371/journal.pone.0003700',
};

const METHOD_NAMES: Record<Method, string> = {
  auto: 'its exact solver',
  branching: 'the branching algorithm of van Iersel et al.',
  exhaustive: 'exhaustive search',
  greedy: 'greedy choice',
};

function describeShape({ speciesModel: { given }, structure: { reticulations }, notices }: Report): string {
  if (given.splits) return `a split network with ${countOf(given.splits.count, 'split')}`;
  if (notices.some(({ code }) => code === 'taxonomy')) return 'a tree of taxonomic ranks';
  return `a rooted phylogenetic ${reticulations > 0 ? `network with ${countOf(reticulations, 'reticulation')}` : 'tree'}`;
}

/** How sites protect a species. The targets themselves are among the assumptions. */
function onSites({ sites, reserves }: Report): string[] {
  if (sites === undefined) return [];
  const { targets, occurrences } = sites.model;
  const site = reserves ? 'chosen site or reserve' : 'chosen site';
  const withoutTarget = occurrences.presence
    ? `is protected with the chance that it is present in at least one ${site}, taking sites as independent`
    : `is protected if some ${site} holds it`;
  if (targets === undefined) return [`A species ${withoutTarget}.`];
  const security = formatNumber(targets.security, 6);
  const lacksTarget = targets.range.some((range, species) => range > 0 && targets.target[species] === 0);
  return [
    `A species is protected with the chance 1 − (1 − ${security})^(h/t), where t is its range target and h is the part of its range in any ${site}.`,
    ...(lacksTarget ? [`One with no target ${withoutTarget}.`] : []),
  ];
}

function onQuestion(report: Report): string[] {
  const { speciesModel, sites, study } = report;
  const { survival, baseline } = traitsInUse(speciesModel);
  const species = `the ${countOf(speciesModel.traits.length, 'species')} of ${describeShape(report)}`;
  return [
    `We chose among ${sites ? `${countOf(sites.model.sites.length, 'site')} for ` : ''}${species},`,
    `to maximise ${scoreDefinition(speciesModel)}`,
    ...(study.unit ? [`Branch lengths are in ${study.unit}.`] : []),
    ...onSites(report),
    survival ? 'A protected species survives with its stated chance,' : 'A protected species survives,',
    baseline ? 'and any other with its baseline chance.' : 'and any other is lost.',
    ...(survival || baseline ? ['Species survive independently of each other.'] : []),
    ...(report.expectation ? [WHY_EXPECTATION_DIFFERS] : []),
  ];
}

function onRedList({ study: { redList }, structure, sample }: Report): string[] {
  if (redList === undefined) return [];
  const chances = RISKS.map((risk) => `${risk} ${EXTINCTION[redList.table][risk]}`).join(', ');
  const source = redList.table === 'edge2' ? 'Gumbs et al. 2023' : 'Mooers et al. 2008';
  return [
    `The baseline of a species is 1 less the chance of extinction of its Red List category (${chances}; ${source}).`,
    'The expected loss is all diversity less what is expected to survive with nothing protected.',
    'The EDGE2 score of a species (Gumbs et al. 2023) is the loss that protecting it alone would avert.',
    `ED and EDGE1, in the data exports, follow Isaac et al. 2007${structure.reticulations > 0 ? ', with each branch divided among the species by their expected shares of what descends from it' : ''}.`,
    ...(sample ? [sample.method] : []),
  ];
}

function onSearch(report: Report): string[] {
  const { budget, noun, solution, version, rules, study } = report;
  return [
    budget.kind === 'count'
      ? `At most ${describeBudget(budget, noun)} could be chosen.`
      : `The chosen ${pluralNoun(noun)} could cost at most ${formatAmount(budget.amount)}.`,
    ...(asksForEveryTarget(study.budget) ? ['Only sets that meet every range target were allowed.'] : []),
    `The set was found with NetPD ${version}, using ${METHOD_NAMES[solution.method]}${solution.exact ? ' in rational arithmetic' : ''},`,
    solution.status === 'optimal'
      ? `and is proved optimal. ${describeMargin(solution)}`
      : `and is ${describeGap(solution, report)}, but not proved optimal.`,
    ...(rules ? [rules.message] : []),
  ];
}

/** Paragraphs that can go into a paper. */
export function methodParagraphs(report: Report): string[] {
  const fit = report.calibration;
  return [
    fit ? describeCalibration(fit) : [],
    onQuestion(report),
    [...onRedList(report), ...report.assumptions.map(({ message }) => message)],
    onSearch(report),
  ]
    .filter((sentences) => sentences.length > 0)
    .map((sentences) => sentences.join(' '));
}

/** The works that the methods cite. */
export function referencesOf(report: Report): string[] {
  const text = methodParagraphs(report).join(' ');
  return [
    ...Object.entries(REFERENCES).flatMap(([cited, work]) => (text.includes(cited) ? work : [])),
    CITATION,
  ];
}
