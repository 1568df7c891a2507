import { InputError } from '../notice/input-error';
import type { Model } from '../problem/model';
import { totalDiversity } from '../score/score';
import { isTooSmallForDoubles } from '../solve/range';

/** Whether doubles can hold its scores. The best set is found either way, but shares and comparisons need them. */
export function isComparable(model: Model): boolean {
  const total = totalDiversity(model);
  return Number.isFinite(total) && !isTooSmallForDoubles(model, total);
}

export function requireComparable(model: Model): Model {
  if (isComparable(model)) return model;
  throw new InputError({
    code: 'beyond-doubles',
    problem: 'The lengths are too large or too small for scores to be compared here.',
    remedy: 'Give them in another unit.',
  });
}
