import type { Explanation } from '../../analyse/answer/explain';
import type { ReservesAlone, TargetsHeld } from '../../analyse/sites/targets-held';
import { formatCount } from '../../base/words/numbers';
import { countOf } from '../../base/words/words';
import { leadingWords, showLeadingShare } from './answer';

/** "212 of 260 species meet their targets". */
export function describeTargetsMet({ met, total }: Pick<TargetsHeld, 'met' | 'total'>): string {
  return `${formatCount(met)} of ${countOf(total, 'species')} ${met === 1 ? 'meets its target' : 'meet their targets'}`;
}

/** "Reserves keep 40% of the diversity. 500 more sites raise that to 65%." */
export function describeGainOverReserves(set: Explanation, reserves: ReservesAlone): string {
  const { verb, whole } = leadingWords(set);
  const before = `Reserves ${verb} ${showLeadingShare(set, reserves.score)} of ${whole}.`;
  const { length } = set.chosen;
  if (length === 0) return before;
  const more = `${formatCount(length)} more ${length === 1 ? 'site raises' : 'sites raise'}`;
  return `${before} ${more} that to ${showLeadingShare(set, set.score)}.`;
}
