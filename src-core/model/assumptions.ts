import type { Notice } from '../base/notice';
import { formatAmount } from '../base/words/numbers';
import { countOf, listOf } from '../base/words/words';
import { filledCost, findCostGap } from './missing-costs';
import type { Budget } from './problem';
import type { Study } from './study';

/** Something that the data do not say and that can change the answer, so that it is shown beside the answer. */
export interface Assumption extends Notice {
  /** True unless the user chose it. */
  readonly isWarning: boolean;
}

/** What the assumptions follow from. */
export interface Grounds extends Pick<Study, 'species' | 'missingCosts'> {
  /** The species of the network. */
  readonly names: readonly string[];
  readonly spend: Budget['kind'];
}

const MOST_NAMED = 3;

export function describeCostGap(names: readonly string[]): string {
  const list = listOf(names, MOST_NAMED);
  return `No cost is given for ${names.length <= MOST_NAMED ? list : `${countOf(names.length, 'species')} (${list})`}`;
}

function onCosts({ names, species, missingCosts, spend }: Grounds): Assumption[] {
  const gap = spend === 'money' ? findCostGap(names, species) : undefined;
  if (gap === undefined) return [];
  const say = (some: readonly string[], outcome: string, isWarning: boolean): Assumption[] => {
    const message = `${describeCostGap(some)}. ${some.length === 1 ? 'It is' : 'They are'} ${outcome}.`;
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

/** The one list that the window, the command line and the reports show. */
export function findAssumptions(grounds: Grounds): Assumption[] {
  return [onCosts].flatMap((find) => find(grounds));
}
