import type { SpeciesStability } from '../../analyse/ranking/stability';
import type { TopOfList } from '../../analyse/ranking/top-of-list';
import { formatCount, formatShare } from '../../base/words/numbers';
import { countOf } from '../../base/words/words';

/** How the chosen set compares with what the same budget buys from the top of the EDGE2 list. */
export function describeTopOfList({ gain, share, missed, expectedLoss }: TopOfList): string {
  const list = `The top of the EDGE2 list averts ${formatShare(share)} of the expected loss`;
  if (gain === 0) return `${list}, as much as this set.`;
  const own = formatShare(share + gain / expectedLoss);
  const amount = own === formatShare(share) ? `a little ${gain > 0 ? 'more' : 'less'}` : own;
  const passedOver =
    missed.length > 0 ? `, with ${countOf(missed.length, 'species')} that the list passes over` : '';
  return `${list}. This set averts ${amount}${passedOver}.`;
}

/** How many of the chosen species stay chosen whichever table turns categories into chances. */
export function describeStability(rows: readonly SpeciesStability[]): string {
  const stable = rows.filter(({ verdict }) => verdict === 'stable').length;
  const unknown = rows.filter(({ verdict }) => verdict === 'unknown').length;
  const who =
    stable < rows.length
      ? `${formatCount(stable)} of the ${formatCount(rows.length)}`
      : 'Every chosen species';
  const verb = stable === 1 || stable === rows.length ? 'stays' : 'stay';
  const open = unknown > 0 ? ` For ${formatCount(unknown)} more the search could not tell.` : '';
  return `${who} ${verb} chosen under all four tables of chances.${open}`;
}
