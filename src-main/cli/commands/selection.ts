import type { Answer } from '../../../src-core/analyse/answer/find-answer';
import { reviewSelection } from '../../../src-core/analyse/selection';
import { formatScore } from '../../../src-core/base/words/numbers';
import { selectionJson } from '../../../src-core/output/report/json-shapes';
import { describeSelection, describeSwap, namingOf } from '../../../src-core/output/wording/selection';
import { searchOptions } from '../answer';
import type { Flags } from '../flags/flags';
import type { Result } from '../output';
import { redListJson, scoreLine } from '../set-text';
import { setIn, type OpenStudy } from '../study/open-study';

/** The user's own set beside the optimum for what that set costs. */
export function compareSelection(opened: OpenStudy, { budget, total }: Answer, flags: Flags): Result {
  const { model, study } = opened;
  const review = reviewSelection(
    model,
    budget.kind,
    setIn(opened, flags.selection ?? []),
    searchOptions(flags),
  );
  const naming = namingOf(model);
  return {
    notices: [],
    json: () => ({ selection: { ...selectionJson(model, review), ...redListJson(opened, review.score) } }),
    text: () => [
      `Your selection: ${scoreLine(opened, { score: review.score, chosen: review.selection })}.`,
      describeSelection(review, naming, { total, unit: study.unit }),
      ...review.swaps.map((swap) => `  ${describeSwap(swap, naming)}: gains ${formatScore(swap.gain)}`),
    ],
  };
}
