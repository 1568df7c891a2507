import { InputError } from '../base/input-error';
import { MEASURE_NAMES, MEASURE_SPECS } from './measures';
import type { Model } from './model';
import { protectsByChance, speciesModelOf } from './site-model';

/** `task` begins a sentence, and names something that needs ancestry. */
export function refusalOnSplits(task: string): InputError {
  return new InputError({
    code: 'not-for-splits',
    problem: `${task} is not possible in a split network, which shows splits and not ancestry.`,
    remedy: 'Do without it, or bring a rooted tree or network.',
  });
}

/**
 * Whether the score of these protected species is PDA's split diversity: the weight of the splits that part them.
 * That takes a split network, no uncertain survival, and survivors on both sides of the root.
 */
export function isSplitDiversity(model: Model, protectedSpecies: readonly number[]): boolean {
  const { given, survival, baseline } = speciesModelOf(model);
  if (given.splits?.rootSpecies === undefined) return false;
  if (protectsByChance(model)) return false;
  if (baseline.some((chance) => chance !== 0) || protectedSpecies.some((one) => survival[one] !== 1))
    return false;
  const { rootSpecies, outgroup } = given.splits;
  return protectedSpecies.includes(rootSpecies) && protectedSpecies.some((one) => !outgroup.includes(one));
}

export const splitScoreName = (isUnrooted: boolean): string =>
  isUnrooted ? 'split diversity' : 'rooted split diversity';

/** The name of the score of these protected species, as it stands within a sentence. */
export function scoreName(model: Model, protectedSpecies: readonly number[] = []): string {
  const { given, measure } = speciesModelOf(model);
  return given.splits ? splitScoreName(isSplitDiversity(model, protectedSpecies)) : MEASURE_NAMES[measure];
}

const SPLIT_DEFINITION =
  'rooted split diversity: the summed weight of the splits, each counted by the chance that some species survives on ' +
  'its side away from the root. For a set that is certain to survive and holds the species on which the network is ' +
  'rooted, this is split diversity (Minh et al. 2009), the weight of the splits that part the set.';

/** What follows "to maximise" in a report's methods. */
export function scoreDefinition(model: Model): string {
  const { given, measure } = speciesModelOf(model);
  return given.splits ? SPLIT_DEFINITION : MEASURE_SPECS[measure].definition;
}
