import { z } from 'zod';
import { checkGeneSample, checkLengthRules } from '../../analyse/answer/length-checks';
import type { Resampling } from '../../analyse/resample-genes';
import type { Notice } from '../../base/notice';
import type { DistanceData, LeftOutGene } from '../../input/calibration/distance-data';
import { namesToMatch } from '../../input/calibration/individuals';
import type { CalibrationProgress } from '../../input/calibration/task';
import { resolveNames, type Resolution } from '../../input/names/resolve-names';
import { attachmentSchema } from '../../input/project/study-schema';
import { defineJob, type JobContext } from './define-job';
import { answerSpec, budget, index, modelSpec, names, networkSpec } from './inputs';

export interface DistancesPreview extends Pick<DistanceData, 'kind' | 'files'> {
  /** The names of the genes. A matrix has none. */
  readonly genes: readonly string[];
  readonly leftOut: readonly LeftOutGene[];
  readonly notices: readonly Notice[];
  readonly resolution: Resolution;
}

type Calibrating = JobContext<CalibrationProgress>;

/** The jobs that report progress give nothing if they are stopped before they have a result. */
export const CALIBRATION_JOBS = {
  previewDistances: defineJob(
    networkSpec.extend({ files: z.string() }),
    async (input, { cache, watch }: Calibrating): Promise<DistancesPreview | undefined> => {
      const data = await cache.distances(input.files, watch);
      if (data === undefined) return undefined;
      const { tips, matching } = await cache.renaming(input);
      const { kind, files, notices } = data;
      const labels = [...new Set(namesToMatch(data, tips))];
      const { genes = [], leftOut = [] } = data.kind === 'gene-trees' ? data : {};
      const resolution = resolveNames(labels, tips, { ...matching, several: undefined }, { mayShare: true });
      return { kind, files, notices, genes: genes.map(({ name }) => name), leftOut, resolution };
    },
  ),

  calibrate: defineJob(
    networkSpec.extend({
      files: attachmentSchema,
      leaveOut: names.optional(),
      rootAge: z.string().optional(),
      unit: z.string().optional(),
    }),
    (input, { cache, watch }: Calibrating) => cache.calibrate(input, input, watch),
  ),

  diagnostics: defineJob(networkSpec, (input, { cache, watch }: Calibrating) =>
    cache.diagnostics(input, watch),
  ),

  resample: defineJob(
    answerSpec.extend({ replicates: index.optional(), seed: index.optional() }),
    ({ replicates, seed, ...input }, { cache, watch }: JobContext<Resampling>) =>
      checkGeneSample(cache, cache.unpack(input), input, { ...watch, replicates, seed }),
  ),

  lengthRules: defineJob(modelSpec.extend({ budget }), (input, { cache, watch: { shouldStop } }) =>
    checkLengthRules(cache, cache.unpack(input), input.budget, { shouldStop }),
  ),
};
