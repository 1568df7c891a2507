import type { Study } from '../../src-core/model/study';

/**
 * Whether the user has put work into a study since it was `first`: edits, species data or a selection.
 * The budget, the measure, the network and the rule for missing lengths take one click to set again.
 */
export function holdsWork({ completion, species, selection }: Study, first: Study): boolean {
  const { edits = [], outgroup = [] } = completion;
  const hasOwnData = species.length > 0 && species !== first.species;
  return hasOwnData || edits.length + outgroup.length + selection.length > 0;
}
