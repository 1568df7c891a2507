import type { SiteReplacement } from '../../src-core/analyse/sites/site-replacements';
import { formatNumber } from '../../src-core/base/words/numbers';
import { countOf, listOf } from '../../src-core/base/words/words';

/** A site that another could replace at a small loss is not "irreplaceable" to a planner, so the loss is given. */
export function tagOf(
  { verdict, status, loss, lossAtMost }: SiteReplacement,
  whole: number,
): string | undefined {
  if (verdict === 'tied') return 'Has substitutes';
  if (verdict === 'needed') return 'Needed';
  if (verdict === 'must-keep' || lossAtMost === Infinity) return undefined;
  const percent = (amount: number): string => `${formatNumber((100 * amount) / whole, 2)}%`;
  return `${status === 'proved' ? percent(loss) : `at most ${percent(lossAtMost)}`} lost without it`;
}

/** What happens if the site cannot be had, and the rest are chosen again. */
export function explainLoss(row: SiteReplacement, amount: (loss: number) => string): string {
  if (row.verdict === 'must-keep')
    return 'It must be kept, so it is in every set and counts towards the budget.';
  if (row.verdict === 'needed')
    return 'Without it, no set within the budget covers every species that must be covered.';
  if (row.lossAtMost === Infinity)
    return 'Without it, no set that covers the species that must be covered was found in the time allowed.';
  if (row.verdict === 'tied') {
    if (row.substituteCount === 0)
      return 'If it cannot be had, nothing is lost: an equally good set does without it.';
    return `If it cannot be had, nothing is lost: ${countOf(row.substituteCount, 'other site is', 'other sites are each')} as good in its place.`;
  }
  if (row.status === 'proved')
    return `If it cannot be had, the best set without it keeps ${amount(row.loss)} less.`;
  const bounds = [
    `at most ${amount(row.lossAtMost)}`,
    ...(row.lossAtLeast > 0 ? [`at least ${amount(row.lossAtLeast)}`] : []),
  ];
  return `If it cannot be had, the loss is ${listOf(bounds)}.`;
}
