import type { Notice } from '../base/notice';
import { formatNumber, formatScore } from '../base/words/numbers';
import { listOf } from '../base/words/words';
import { describeBudget, type Problem } from '../model/problem';
import type { MeasuredScore, Solution } from '../model/solution';
import { rescalingNotices } from '../score/switchings/measures';

/** A notice on a score that is not exact, or none. `subject` begins its sentence. */
export function accuracyNotices(
  { accuracy, lower, upper, standardError }: MeasuredScore,
  subject = 'The score',
): Notice[] {
  if (accuracy === 'exact') return [];
  const what =
    accuracy === 'estimate'
      ? `an estimate from random switchings, with a standard error of ${formatNumber(standardError, 2)}`
      : 'that of the shortest tree found';
  const message =
    `${subject} is ${what}, as a blob is too large to work it out exactly. ` +
    `The true value lies between ${formatScore(lower)} and ${formatScore(upper)}.`;
  return [{ code: 'score-not-exact', message }];
}

/** What a user would otherwise wonder at in a result. */
export function noticesOn(
  { model, budget }: Problem,
  { chosen, status, estimate }: Pick<Solution, 'chosen' | 'status' | 'estimate'>,
): Notice[] {
  const { noun, names, traits, survival, baseline } = model;
  const notices = [...rescalingNotices(model), ...(estimate ? accuracyNotices(estimate) : [])];
  if (budget.kind === 'count' && status === 'optimal' && chosen.length < budget.amount) {
    const available = traits.filter(({ status }) => status !== 'exclude').length;
    const reason =
      chosen.length === available
        ? `no other ${noun} is available`
        : `no other ${noun} would add any diversity`;
    notices.push({
      code: 'budget-not-needed',
      message: `The budget allows ${describeBudget(budget, noun)}, but the set has ${chosen.length}: ${reason}.`,
    });
  }
  const harmed = names.filter((_, species) => baseline[species] > survival[species]);
  if (harmed.length > 0) {
    notices.push({
      code: 'baseline-above-survival',
      message:
        `Protection lowers the chance of survival of ${listOf(harmed, 5)}. ` +
        'Such a species is chosen only if it must be kept. Check that survival and baseline are not swapped.',
    });
  }
  return notices;
}
