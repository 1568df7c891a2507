import { InputError } from '../base/input-error';
import type { Model } from '../model/model';
import { totalDiversity } from '../score/score';
import { isWithinDoubles } from '../solve/common/range';

/**
 * The analyses compare scores in doubles, where all would seem tied if they overflowed or underflowed. `best` is the
 * score at the budget in question, which can be far below that of all species.
 */
export function canCompare(model: Model, best?: number): boolean {
  return (
    isWithinDoubles(model, totalDiversity(model)) && (best === undefined || isWithinDoubles(model, best))
  );
}

export function requireComparable(model: Model): void {
  if (canCompare(model)) return;
  throw new InputError({
    code: 'lengths-out-of-range',
    problem: 'The branch lengths are too large or too small for this analysis.',
    remedy: 'Solve this network for a fixed budget, which works with any lengths, or rescale them.',
  });
}
