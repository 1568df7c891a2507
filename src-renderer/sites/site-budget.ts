import type { Budget } from '../../src-core/model/problem';
import type { Site } from '../../src-core/model/sites';
import { CandidateList } from '../state/candidate-list.svelte';
import { usualCount } from '../state/first-study';

export const keptCount = (sites: readonly Site[]): number =>
  sites.filter(({ status }) => status === 'keep').length;

/** The sites that must be kept, and a few more. */
export function siteBudget(sites: readonly Site[]): Budget {
  return {
    kind: 'count',
    amount: keptCount(sites) + usualCount(sites.filter(({ status }) => status === undefined).length),
  };
}

export function speciesBudget(species: CandidateList): Budget {
  const amount = Math.max(Number(species.leastBudget('count').amount), usualCount(species.names.length));
  return { kind: 'count', amount };
}
