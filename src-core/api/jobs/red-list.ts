import { z } from 'zod';
import { requireComparable } from '../../analyse/comparable';
import { rankSpecies } from '../../analyse/ranking/rank';
import { rankSample, type SampleProgress } from '../../analyse/ranking/rank-sample';
import { stabilityAcrossTables, type SpeciesStability } from '../../analyse/ranking/stability';
import { compareWithList } from '../../analyse/ranking/top-of-list';
import { requireSolvable } from '../../input/completion/complete';
import { sampleOf } from '../../input/project/sample';
import type { Model } from '../../model/model';
import { createProblem } from '../../model/problem';
import { badMessage } from './bad-message';
import { defineJob, type JobContext } from './define-job';
import { answerSpec, index, modelSpec, type PackedModelSpec } from './inputs';
import { StudyCache } from './study-cache';

// These jobs are about species, whether or not sites are chosen.

async function speciesModel(input: PackedModelSpec, cache: StudyCache): Promise<Model> {
  const model = await cache.speciesModel(cache.unpack(input));
  requireComparable(model);
  return model;
}

export const RED_LIST_JOBS = {
  ranking: defineJob(modelSpec, async (input, { cache }) =>
    rankSpecies(await speciesModel(input, cache), cache.unpack(input).species),
  ),

  /** Ranks over all networks of the file, unless `allNetworks` is false, and over `draws` of the chances for each. */
  rankSample: defineJob(
    modelSpec.extend({
      allNetworks: z.boolean().optional(),
      draws: index.optional(),
      seed: index.optional(),
    }),
    async ({ allNetworks = true, draws, seed, ...input }, { cache, watch }: JobContext<SampleProgress>) => {
      const spec = { ...cache.unpack(input), sites: undefined };
      const sample = await sampleOf(cache, spec);
      return rankSample(
        {
          ...{ measure: input.measure, rows: spec.species, redList: input.redList, draws, seed },
          networkCount: allNetworks ? sample.count : 1,
          networkAt: (at) => requireSolvable(sample.completedAt(allNetworks ? at : input.networkIndex)),
        },
        { ...watch, timeLimit: Infinity },
      );
    },
  ),

  topOfList: defineJob(answerSpec, async (input, { cache }) => {
    const model = await speciesModel(input, cache);
    return compareWithList(createProblem(model, input.budget), rankSpecies(model), input.chosen);
  }),

  stability: defineJob(answerSpec, async (input, { cache, watch }: JobContext<SpeciesStability[]>) => {
    if (input.redList === undefined) throw badMessage('no Red List settings');
    const problem = createProblem(await speciesModel(input, cache), input.budget);
    return stabilityAcrossTables(problem, input.chosen, cache.unpack(input), watch);
  }),
};
