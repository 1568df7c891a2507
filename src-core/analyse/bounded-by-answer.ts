import type { AnyMeasure } from '../model/measures';
import { TOLERANCE, type Solution } from '../model/solution';
import type { MeasureRow } from './measure-comparison';

/** The rows, with that of the answer's own measure held to the answer's bound: its search had more time. */
export function boundedByAnswer(
  rows: readonly MeasureRow[],
  measure: AnyMeasure,
  { upperBound }: Solution,
): MeasureRow[] {
  return rows.map((row) => {
    const { own, best, shortfall } = row;
    if (row.measure !== measure || !own || !best || !shortfall) return row;
    if (shortfall.isEstimate || best.upperBound <= upperBound) return row;
    const bound = Math.max(upperBound, best.score);
    const isReached = (score: number): boolean => bound <= score * (1 + TOLERANCE);
    return {
      ...row,
      best: { ...best, upperBound: bound, status: isReached(best.score) ? 'optimal' : 'bounded' },
      shortfall: { ...shortfall, most: isReached(own.score) ? 0 : 1 - own.score / bound },
    };
  });
}
