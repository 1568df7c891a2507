import { spendOf, type Study } from '../../model/study';

/** Format 1 counted a missing cost as 1 without asking. Such a study keeps its answer, and is warned of that. */
function fromVersion1(study: Study): Study {
  const usesCosts = spendOf(study.budget) === 'money' && study.species.some(({ cost }) => cost !== undefined);
  return usesCosts ? { ...study, missingCosts: 'assumed' } : study;
}

/** A study saved in an earlier format, as the present format says the same. */
export function migrate(study: Study, version: number): Study {
  return version === 1 ? fromVersion1(study) : study;
}
