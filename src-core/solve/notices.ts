import type { Notice } from '../base/notice';
import { listOf } from '../base/words/words';
import type { Problem } from '../model/problem';
import type { Solution } from '../model/solution';

/** What a user would otherwise wonder at in a result. */
export function noticesOn(
  { model, budget }: Problem,
  { chosen, status }: Pick<Solution, 'chosen' | 'status'>,
): Notice[] {
  const { network, traits, survival, baseline } = model;
  const notices: Notice[] = [];
  if (budget.kind === 'count' && status === 'optimal' && chosen.length < budget.amount) {
    const available = traits.filter(({ status }) => status !== 'exclude').length;
    const reason =
      chosen.length === available
        ? 'no other species is available'
        : 'no other species would add any diversity';
    notices.push({
      code: 'budget-not-needed',
      message: `The budget allows ${budget.amount} species, but the set has ${chosen.length}: ${reason}.`,
    });
  }
  const harmed = network.species.filter((_, species) => baseline[species] > survival[species]);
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
