import type { SelectionReview, Swap } from '../../analyse/selection';
import { listOf } from '../../base/words/words';
import { pluralNoun, type Noun } from '../../model/candidate-kinds';
import type { Model } from '../../model/model';
import { speciesModelOf } from '../../model/site-model';
import { displayName, readableName } from './names';
import { showScore, type ScoreScale } from './scores';

/** How the candidates and the species of one study are written in a sentence. */
export interface StudyNames {
  readonly noun: Noun;
  readonly candidates: readonly string[];
  readonly species: readonly string[];
}

const MOST_NAMED = 5;

export function namingOf(model: Model): StudyNames {
  return {
    noun: model.noun,
    candidates: model.names,
    species: speciesModelOf(model).given.species,
  };
}

/** How the user's own list compares with the best set of its size or cost. */
export function describeSelection(
  review: SelectionReview,
  { noun, candidates, species }: StudyNames,
  scale: ScoreScale,
): string {
  const { verdict, budget, optimum, shortfall, swaps, missingKept, excluded, uncovered } = review;
  if (verdict === 'optimal')
    return `Your selection is optimal: no set of its ${budget.kind === 'count' ? 'size' : 'cost'} keeps more.`;
  if (verdict === 'unproved')
    return 'No better set was found, but the search ended before it could rule one out.';
  if (verdict === 'beaten') {
    const more = showScore(Math.max(shortfall, swaps[0]?.gain ?? 0), scale);
    return `Another set keeps more on the same budget: its score is higher by ${optimum.status === 'optimal' ? '' : 'at least '}${more}.`;
  }
  const list = (some: readonly number[]): string =>
    listOf(
      some.map((one) => readableName(candidates[one], noun)),
      MOST_NAMED,
    );
  const bare = listOf(
    uncovered.map((one) => displayName(species[one])),
    MOST_NAMED,
  );
  return [
    missingKept.length > 0 && `It lacks ${pluralNoun(noun)} that must be kept: ${list(missingKept)}.`,
    excluded.length > 0 && `It holds excluded ${pluralNoun(noun)}: ${list(excluded)}.`,
    uncovered.length > 0 && `It does not secure ${bare}, as every set must.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** "Add A", "Drop B" or "Swap B for A". */
export function describeSwap({ drop, add }: Swap, { noun, candidates }: StudyNames): string {
  const [out, into] = [drop, add].map((one) =>
    one === undefined ? undefined : readableName(candidates[one], noun),
  );
  return out === undefined ? `Add ${into}` : into === undefined ? `Drop ${out}` : `Swap ${out} for ${into}`;
}
