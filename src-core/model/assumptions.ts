import type { Notice } from '../base/notice';
import { formatAmount } from '../base/words/numbers';
import { countOf, listOf } from '../base/words/words';
import { filledCost } from './missing-costs';
import type { Budget } from './problem';
import {
  describeSpeciesRead,
  isReadingWarning,
  saysWhatWasRead,
  standsBesideAnswer,
  unreadCostWarnings,
} from './reading-assumptions';
import { ResolvedRows } from './resolved-rows';
import type { Study } from './study';
import { securingAssumptions, type SecuringSources } from './target-assumptions';

/** Something that the data do not say and that can change the answer, so that it is shown beside the answer. */
export interface Assumption extends Notice {
  /** True unless the user chose it. */
  readonly isWarning: boolean;
}

/** What the assumptions follow from. */
interface AssumptionSources extends Pick<Study, 'tables' | 'speciesNotices'> {
  /** The notices of the network. */
  readonly notices: readonly Notice[];
  readonly species: ResolvedRows;
  /** The sites, if they are what is chosen: their rows, their notices, and what decides when a species is secured. */
  readonly chosenSites?: Pick<SecuringSources, 'rule' | 'sites'> & {
    rows: ResolvedRows;
    notices: readonly Notice[];
  };
  readonly spend: Budget['kind'];
}

const MOST_NAMED = 3;

export function describeCostGap(names: readonly string[], noun = 'species'): string {
  const list = listOf(names, MOST_NAMED);
  return `No cost is given for ${names.length <= MOST_NAMED ? list : `${countOf(names.length, noun)} (${list})`}`;
}

/** What a money budget assumes of the species or sites that have no cost. */
export function costAssumptions({ noun, costGap: gap, missingCosts }: ResolvedRows): Assumption[] {
  if (gap === undefined) return [];
  const say = (some: readonly string[], outcome: string, isWarning: boolean): Assumption[] => {
    const message = `${describeCostGap(some, noun)}. ${some.length === 1 ? 'It is' : 'They are'} ${outcome}.`;
    return some.length === 0 ? [] : [{ code: 'missing-costs', message, isWarning }];
  };
  if (missingCosts === 'exclude') {
    const kept = new Set(gap.kept);
    const left = gap.names.filter((name) => !kept.has(name));
    return [
      ...say(left, 'left out of the choice', false),
      ...say(gap.kept, 'marked "keep", and so counted at 1', true),
    ];
  }
  const cost = filledCost(gap, missingCosts);
  if (cost === undefined) {
    const outcome = `counted at 1, against a median of ${formatAmount(gap.median)}, which may decide the answer`;
    return say(gap.names, outcome, true);
  }
  return say(
    gap.names,
    `counted at ${missingCosts === 'median' ? 'the median, ' : ''}${formatAmount(cost)}`,
    false,
  );
}

const COALESCENT =
  'The other lengths are probably in coalescent units, which measure neither time nor change.';

/** The doubt that each notice of a network casts on its lengths. Only the first that applies is shown. */
const DOUBTFUL_LENGTHS: Record<string, string> = {
  'stale-calibration':
    'The estimated branch lengths no longer fit this network, and are not used. Estimate them again.',
  'saturated-species':
    'Some distances were too large to measure, so the estimated branch lengths are probably too short.',
  'poor-calibration': 'The estimated branch lengths explain under half of the variance in the distances.',
  'old-root': 'The estimated root is far older than any distance suggests.',
  'undetermined-ages':
    'The data leave some of the estimated ages open, and other ages may favour other species.',
  'coalescent-lengths': `The lengths of the tips are placeholders, filled in by a rule. ${COALESCENT}`,
  'placeholder-tips': `The tips all have length 1, a placeholder. ${COALESCENT}`,
  'filled-lengths': 'Some branch lengths are placeholders, filled in by a rule.',
  'no-lengths': 'The file has no branch lengths, so the score counts branches.',
  'placeholder-hybrid-lengths': 'The lengths of the branches into hybrids look like placeholders.',
};

/** Lengths that a rule filled in are a doubt, but one that the user chose. */
const isLengthWarning = (code: string): boolean => code in DOUBTFUL_LENGTHS && code !== 'filled-lengths';

export function lengthAssumptions(notices: readonly Notice[]): Assumption[] {
  const found = Object.keys(DOUBTFUL_LENGTHS).find((code) => notices.some((notice) => notice.code === code));
  if (found === undefined) return [];
  return [{ code: 'uncertain-lengths', message: DOUBTFUL_LENGTHS[found], isWarning: isLengthWarning(found) }];
}

/** The notices of a network that stand beside the answer, by code, and whether each is a warning there. */
const NETWORK_ASSUMPTIONS: Readonly<Record<string, boolean>> = {
  taxonomy: false,
  'split-root': false,
  'assumed-split-root': false,
  'ancestry-outside-clade': true,
};

/** Whether a notice puts a warning beside the answer. */
export function isAssumptionWarning(notice: Notice): boolean {
  const { code } = notice;
  return isLengthWarning(code) || NETWORK_ASSUMPTIONS[code] === true || isReadingWarning(notice);
}

function networkAssumptions(notices: readonly Notice[]): Assumption[] {
  return notices
    .filter(({ code }) => code in NETWORK_ASSUMPTIONS)
    .map(({ code, message }) => ({ code, message, isWarning: NETWORK_ASSUMPTIONS[code] }));
}

export function redListAssumptions({ redList }: ResolvedRows): Assumption[] {
  return redList ? [{ code: 'red-list', message: redList.statement, isWarning: false }] : [];
}

/** What was read from each table, and the doubts about it. */
function readingAssumptions({
  tables = [],
  speciesNotices = [],
  chosenSites,
}: AssumptionSources): Assumption[] {
  return [...(chosenSites?.notices ?? []), ...tables.map(describeSpeciesRead), ...speciesNotices]
    .filter(standsBesideAnswer)
    .map((notice) => ({ ...notice, isWarning: isReadingWarning(notice) }));
}

/** The word that introduces an assumption in text and in reports. */
export function assumptionLabel(assumption: Assumption): string {
  return assumption.isWarning ? 'Warning' : saysWhatWasRead(assumption) ? 'Read' : 'Assumption';
}

/** The one list that the window, the command line and the reports show. */
export function findAssumptions(sources: AssumptionSources): Assumption[] {
  const { notices, species, chosenSites, spend } = sources;
  const reading = readingAssumptions(sources);
  const skipsMarxanTargets = chosenSites?.notices.some(({ code }) => code === 'marxan-targets');
  const needsTableCosts = spend === 'money' && !chosenSites && Boolean(sources.tables?.length);
  return [
    ...reading.filter(saysWhatWasRead),
    ...lengthAssumptions(notices),
    ...networkAssumptions(notices),
    ...redListAssumptions(species),
    ...(spend === 'money' ? costAssumptions(chosenSites?.rows ?? species) : []),
    ...(needsTableCosts ? unreadCostWarnings(species.rows).map((one) => ({ ...one, isWarning: true })) : []),
    ...(chosenSites
      ? securingAssumptions({ ...chosenSites, names: species.names, rows: species.rows, skipsMarxanTargets })
      : []),
    ...reading.filter((assumption) => !saysWhatWasRead(assumption)),
  ];
}

/** The assumptions as JSON gives them. The line on what was read assumes nothing, and has a field of its own. */
export function assumptionsForJson(assumptions: readonly Assumption[]): Assumption[] {
  return assumptions
    .filter((assumption) => !saysWhatWasRead(assumption))
    .map(({ code, message, isWarning }) => ({ code, message, isWarning }));
}
