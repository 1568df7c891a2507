import { reviewSelection, type SelectionReview } from '../../../src-core/analyse/selection';
import { toNumber } from '../../../src-core/base/arithmetic/numeral';
import { formatScore } from '../../../src-core/base/words/numbers';
import { describeBudget } from '../../../src-core/model/problem';
import { describeScore, searchOptions, type Answer } from '../answer';
import type { Flags } from '../flags';
import { namesOf, speciesIn, type OpenStudy } from '../open-study';
import type { Result } from '../output';

function describeVerdict({ verdict, budget, shortfall }: SelectionReview): string {
  return {
    optimal: `It is optimal for ${describeBudget(budget)}.`,
    beaten: `The best set found for ${describeBudget(budget)} keeps ${formatScore(shortfall)} more.`,
    unproved: `No better set was found for ${describeBudget(budget)}, but one may exist.`,
    'breaks-rules': 'It lacks a species that must be kept, or holds one that is excluded.',
  }[verdict];
}

/** The user's own set beside the optimum for what that set costs. */
export function compareSelection(opened: OpenStudy, { problem }: Answer, flags: Flags): Result {
  const { model } = opened;
  const species = speciesIn(opened, flags.selection ?? []);
  const review = reviewSelection(model, problem.budget.kind, species, searchOptions(flags));
  const nameOf = (one?: number): string | undefined => (one === undefined ? one : model.network.species[one]);
  const swaps = review.swaps.map(({ drop, add, gain }) => ({ drop: nameOf(drop), add: nameOf(add), gain }));
  const { score, verdict, shortfall } = review;
  return {
    notices: [],
    json: () => ({
      selection: {
        taxa: namesOf(model, species),
        score,
        cost: toNumber(review.cost),
        verdict,
        shortfall,
        swaps,
      },
    }),
    text: () => [
      `Your selection: ${describeScore(model, score)}. ${describeVerdict(review)}`,
      ...swaps.map(({ drop, add, gain }) => {
        const change = [drop && `drop ${drop}`, add && `add ${add}`].filter(Boolean).join(', ');
        return `  ${change}: gains ${formatScore(gain)}`;
      }),
    ],
  };
}
