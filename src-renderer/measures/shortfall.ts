import type { MeasureRow } from '../../src-core/analyse/measure-comparison';
import { formatGap } from '../../src-core/base/words/numbers';
import { MEASURE_NAMES } from '../../src-core/model/measures';

type Shortfall = NonNullable<MeasureRow['shortfall']>;

/** A range where the best set is not proved, and "about" where a score is not exact. */
export function showShortfall({ least, most, isEstimate }: Shortfall): string {
  if (most === 0 && !isEstimate) return 'optimal';
  const [from, to] = [formatGap(least), formatGap(most)];
  const amount = from === to ? to : least === 0 ? `0 to ${to}` : `${from} to ${to}`;
  return isEstimate ? `about ${amount}` : amount;
}

/** The table in a sentence. It speaks only of the measures that were searched. */
export function summarise(rows: readonly MeasureRow[]): string | undefined {
  const searched = rows.flatMap(({ measure, shortfall }) => (shortfall ? { measure, ...shortfall } : []));
  if (searched.length < 2) return undefined;
  const worst = searched.reduce((one, other) => (other.most > one.most ? other : one));
  const isEstimate = searched.some((one) => one.isEstimate);
  const all = `all ${searched.length} measures that were searched`;
  if (worst.most === 0 && !isEstimate) return `This set is optimal under ${all}.`;
  if (worst.most === 0)
    return `No better set was found under any of the ${searched.length} measures that were searched.`;
  const amount = `${isEstimate ? 'about ' : ''}${formatGap(worst.most)}`;
  return worst.least === worst.most
    ? `This set falls furthest below the best under ${MEASURE_NAMES[worst.measure]}, by ${amount}.`
    : `This set is within ${amount} of the best under ${all}.`;
}
