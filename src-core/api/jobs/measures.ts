import type { MeasureRow } from '../../analyse/measure-comparison';
import { createProblem } from '../../model/problem';
import { badMessage } from './bad-message';
import { modelSpec, budget, indices } from './inputs';
import type { Grows, Handlers } from './jobs';

export const MEASURE_INPUTS = { measures: modelSpec.extend({ budget, chosen: indices }) };

export interface MeasureResults {
  /** How a set of species fares under each of the five measures. */
  measures: Grows<readonly MeasureRow[]>;
}

export const MEASURE_JOBS: Handlers<keyof MeasureResults> = {
  async measures(input, { cache, shouldStop, progress }) {
    if (input.sites !== undefined) throw badMessage('measures are compared for species');
    const { compareMeasures } = await import('../../analyse/measure-comparison');
    const problem = createProblem(await cache.comparableModel(input), input.budget);
    return compareMeasures(problem, input.chosen, { shouldStop, onProgress: progress });
  },
};
