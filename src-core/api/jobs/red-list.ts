import { z } from 'zod';
import { rankSpecies, type Ranking } from '../../analyse/ranking/rank';
import { rankSample, type SampledRanking, type SampleProgress } from '../../analyse/ranking/rank-sample';
import { stabilityAcrossTables, type SpeciesStability } from '../../analyse/ranking/stability';
import { compareWithList, type TopOfList } from '../../analyse/ranking/top-of-list';
import { requireComparable } from '../../analyse/comparable';
import { requireSolvable } from '../../input/completion/complete';
import type { Model } from '../../model/model';
import { createProblem } from '../../model/problem';
import { badMessage } from './bad-message';
import { modelSpec, budget, index, indices, type PackedModelSpec } from './inputs';
import type { Gives, Grows, Handlers } from './jobs';
import type { StudyCache } from './study-cache';

// These jobs are about species, whether or not sites are chosen.

export const RED_LIST_INPUTS = {
  ranking: modelSpec,
  /** Over all networks of the file, unless `allNetworks` is false, and over `draws` of the chances for each. */
  rankSample: modelSpec.extend({
    allNetworks: z.boolean().optional(),
    draws: index.optional(),
    seed: index.optional(),
  }),
  topOfList: modelSpec.extend({ budget, chosen: indices }),
  stability: modelSpec.extend({ budget, chosen: indices }),
};

export interface RedListResults {
  ranking: Gives<Ranking>;
  rankSample: Gives<SampledRanking, SampleProgress>;
  topOfList: Gives<TopOfList>;
  stability: Grows<SpeciesStability[]>;
}

async function speciesModel(input: PackedModelSpec, cache: StudyCache): Promise<Model> {
  const model = await cache.speciesModel(cache.unpack(input));
  requireComparable(model);
  return model;
}

export const RED_LIST: Handlers<keyof RedListResults> = {
  ranking: async (input, { cache }) =>
    rankSpecies(await speciesModel(input, cache), cache.unpack(input).species),

  async rankSample({ allNetworks = true, draws, seed, ...input }, { cache, shouldStop, progress }) {
    const given = { ...cache.unpack(input), sites: undefined };
    const sample = await cache.sample(given);
    return rankSample(
      {
        ...{ measure: input.measure, rows: given.species, redList: input.redList, draws, seed },
        networkCount: allNetworks ? sample.count : 1,
        networkAt: (at) => requireSolvable(sample.completedAt(allNetworks ? at : input.networkIndex)),
      },
      { timeLimit: Infinity, shouldStop, onProgress: progress },
    );
  },

  async topOfList(input, { cache }) {
    const model = await speciesModel(input, cache);
    return compareWithList(createProblem(model, input.budget), rankSpecies(model), input.chosen);
  },

  async stability(input, { cache, shouldStop, progress }) {
    const { redList, missingCosts, species } = cache.unpack(input);
    if (redList === undefined) throw badMessage('no Red List settings');
    const model = await speciesModel(input, cache);
    const effort = { shouldStop, onProgress: progress };
    return stabilityAcrossTables(
      createProblem(model, input.budget),
      input.chosen,
      species,
      { ...redList, missingCosts },
      effort,
    );
  },
};
