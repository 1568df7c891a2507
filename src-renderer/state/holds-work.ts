import type { Study } from '../../src-core/model/study';

/**
 * Whether the user has put work into a study since it was `first`: edits, data, names, a scope, a selection or words.
 * The budget, the measure, the network and the rules for lengths and chances take one click to set again.
 */
export function holdsWork(study: Study, first: Study): boolean {
  const { completion, species, selection, siteSelection = [] } = study;
  const { edits = [], outgroup = [], scope = {} } = completion;
  const hasOwnData = species.length > 0 && species !== first.species;
  const isAdded = (part: (study: Study) => unknown): boolean =>
    part(study) !== undefined && part(study) !== part(first);
  return (
    hasOwnData ||
    edits.length + outgroup.length + selection.length + siteSelection.length > 0 ||
    (scope !== first.completion.scope && Object.values(scope).some(Boolean)) ||
    isAdded((one) => one.completion.names) ||
    isAdded((one) => one.completion.calibration) ||
    isAdded((one) => one.tables) ||
    isAdded((one) => one.sites) ||
    isAdded((one) => one.report)
  );
}
