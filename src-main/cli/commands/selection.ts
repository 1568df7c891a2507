import { reviewSelection, type SelectionReview } from '../../../src-core/analyse/selection';
import { toNumber } from '../../../src-core/base/arithmetic/numeral';
import { formatScore } from '../../../src-core/base/words/numbers';
import { describeBudget, nounOf, type Noun } from '../../../src-core/model/problem';
import { searchOptions, type Answer } from '../answer';
import type { Flags } from '../flags/flags';
import { setIn } from '../study/open-study';
import type { Result } from '../output';

function describeVerdict({ verdict, budget, shortfall }: SelectionReview, noun: Noun): string {
  return {
    optimal: `It is optimal for ${describeBudget(budget, noun)}.`,
    beaten: `The best set found for ${describeBudget(budget, noun)} keeps ${formatScore(shortfall)} more.`,
    unproved: `No better set was found for ${describeBudget(budget, noun)}, but one may exist.`,
    'breaks-rules': `It lacks a ${noun === 'site' ? 'site or species' : noun} that must be kept, or holds one that is excluded.`,
  }[verdict];
}

/** The user's own set beside the optimum for what that set costs. */
export function compareSelection({ opened, showing, problem }: Answer, flags: Flags): Result {
  const { model } = opened;
  const chosen = setIn(opened, flags.selection ?? []);
  const review = reviewSelection(model, problem.budget.kind, chosen, searchOptions(flags));
  const nameOf = (one?: number): string | undefined => (one === undefined ? one : model.network.species[one]);
  const swaps = review.swaps.map(({ drop, add, gain }) => ({ drop: nameOf(drop), add: nameOf(add), gain }));
  const { score, verdict, shortfall } = review;
  return {
    notices: [],
    json: () => ({
      selection: {
        ...showing.json(chosen),
        score,
        cost: toNumber(review.cost),
        verdict,
        shortfall,
        swaps,
      },
    }),
    text: () => [
      `Your selection: ${showing.describeScore(score)}. ${describeVerdict(review, nounOf(model))}`,
      ...swaps.map(({ drop, add, gain }) => {
        const change = [drop && `drop ${drop}`, add && `add ${add}`].filter(Boolean).join(', ');
        return `  ${change}: gains ${formatScore(gain)}`;
      }),
    ],
  };
}
