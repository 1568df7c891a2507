import type { LeastBudget } from '../../analyse/goal';
import { leadingShare, leadingWhole, leadingWords, type DiversityScale } from '../../analyse/scale';
import { formatAmount, formatNumber, formatShare, shareOf } from '../../base/words/numbers';
import type { Goal } from '../../model/study';

/** The share that results lead with: of the expected loss averted, or else of the diversity kept. */
export function showLeadingShare(scale: DiversityScale, score: number): string {
  return formatShare(leadingShare(scale, score));
}

/** "averts 32% of the expected loss", or "keeps 73.3% of the diversity". */
export function describeEffect(scale: DiversityScale, score: number): string {
  const { verb, whole } = leadingWords(scale);
  return `${verb}s ${showLeadingShare(scale, score)} of ${whole}`;
}

/** A part of the score as a share. In a large network every part is tiny, and then keeps two digits. */
export function showPart(scale: DiversityScale, part: number): string {
  const percent = 100 * shareOf(part, leadingWhole(scale));
  return `${percent >= 1 ? percent.toFixed(1) : formatNumber(percent, 2)}%`;
}

/** "avert 90% of the expected loss", "keep 90% of the diversity" or "meet every target". */
export function describeGoal({ everyTarget, percent }: Goal, scale: DiversityScale): string {
  const { verb, whole } = leadingWords(scale);
  return everyTarget ? 'meet every target' : `${verb} ${percent}% of ${whole}`;
}

/** Whether the budget that was found for a goal is the least. */
export function describeGoalProof({ status, atLeast }: Pick<LeastBudget, 'status' | 'atLeast'>): string {
  return status === 'proved' ? 'No less will do.' : `Less may do, but not under ${formatAmount(atLeast)}.`;
}

/** What no budget for sites can exceed. `areAllAllowed` is false if some sites may not be chosen. */
export function describeReach(scale: DiversityScale, reachable: number, areAllAllowed: boolean): string {
  const { verb, whole } = leadingWords(scale);
  return `All ${areAllAllowed ? '' : 'allowed '}sites together ${verb} ${showLeadingShare(scale, reachable)} of ${whole}.`;
}
