import type { MeasureRow } from '../../analyse/measure-comparison';
import { formatGap } from '../../base/words/numbers';
import { MEASURE_NAMES } from '../../model/measures';

type Shortfall = NonNullable<MeasureRow['shortfall']>;

const LEAST_SHOWN = 1e-4;

/** What stands before a score of each accuracy. */
export const ACCURACY_WORDS = { exact: '', bounded: 'at most ', estimate: 'about ' };

/** A range where the best set is not proved, and marked where a score is not exact. */
export function showShortfall({ least, most, isEstimate }: Shortfall): string {
  const sign = isEstimate ? '≈\u00a0' : '';
  if (most === 0) return isEstimate ? `${sign}0%` : 'optimal';
  if (most < LEAST_SHOWN) return `${sign}under ${formatGap(LEAST_SHOWN)}`;
  const from = least < LEAST_SHOWN ? '0' : formatGap(least);
  const to = formatGap(most);
  return sign + (from === to ? to : `${from} to\u00a0${to}`);
}

/** The table in a sentence. It speaks only of the measures that were searched. */
export function summariseMeasures(rows: readonly MeasureRow[]): string | undefined {
  const searched = rows.flatMap(({ measure, shortfall }) => (shortfall ? { measure, ...shortfall } : []));
  if (searched.length < 2) return undefined;
  const worst = searched.reduce((one, other) => (other.most > one.most ? other : one));
  const isEstimate = searched.some((one) => one.isEstimate);
  const each = 'each measure that was searched';
  if (worst.most === 0 && !isEstimate) return `This set is optimal under ${each}.`;
  if (worst.most >= LEAST_SHOWN && worst.least === worst.most && !worst.isEstimate)
    return `This set falls furthest below the best under ${MEASURE_NAMES[worst.measure]}, by ${formatGap(worst.most)}.`;
  const amount = formatGap(Math.max(worst.most, LEAST_SHOWN));
  return `This set is within ${isEstimate ? 'about ' : ''}${amount} of the best under ${each}.`;
}
