import { z } from 'zod';
import { compareLengthRules, type RuleComparison } from '../../analyse/compare-length-rules';
import type { Resampling } from '../../analyse/resample-genes';
import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { fittedWhole } from '../../input/calibration/complete-calibrated';
import type { Diagnostics } from '../../input/calibration/diagnostics';
import type { DistanceData, LeftOutGene } from '../../input/calibration/distance-data';
import type { Fitted } from '../../input/calibration/fit-completion';
import { namesToMatch } from '../../input/calibration/individuals';
import type { CalibrationProgress } from '../../input/calibration/task';
import { resolveNames, type Resolution } from '../../input/names/resolve-names';
import { attachmentSchema } from '../../input/project/study-schema';
import { createProblem } from '../../model/problem';
import { modelSpec, budget, index, indices, names, networkSpec } from './inputs';
import type { Gives, Handlers } from './jobs';

export const CALIBRATION_INPUTS = {
  previewDistances: networkSpec.extend({ files: z.string() }),
  calibrate: networkSpec.extend({
    files: attachmentSchema,
    leaveOut: names.optional(),
    rootAge: z.string().optional(),
    unit: z.string().optional(),
  }),
  diagnostics: networkSpec,
  resample: modelSpec.extend({
    budget,
    chosen: indices,
    replicates: index.optional(),
    seed: index.optional(),
  }),
  lengthRules: modelSpec.extend({ budget }),
};

export interface DistancesShown extends Pick<DistanceData, 'kind' | 'files'> {
  /** By name. Both are empty for a matrix. */
  readonly genes: readonly string[];
  readonly leftOut: readonly LeftOutGene[];
  readonly notices: readonly Notice[];
  readonly resolution: Resolution;
}

/** Those that take progress give nothing if they are stopped before they have a result. */
export interface CalibrationResults {
  previewDistances: Gives<DistancesShown | undefined, CalibrationProgress>;
  calibrate: Gives<Fitted | undefined, CalibrationProgress>;
  /** Of the stored fit. */
  diagnostics: Gives<Diagnostics | undefined, CalibrationProgress>;
  resample: Gives<Resampling | undefined, Resampling>;
  /** Nothing if no length needs a rule. */
  lengthRules: Gives<RuleComparison | undefined>;
}

export const CALIBRATION: Handlers<keyof CalibrationResults> = {
  async previewDistances(input, { cache, shouldStop, progress }) {
    const data = await cache.distances(input.files, { shouldStop, onProgress: progress });
    if (data === undefined) return undefined;
    const { tips, matching } = await cache.renaming(input);
    const { kind, files, notices } = data;
    const labels = [...new Set(namesToMatch(data, tips))];
    const { genes = [], leftOut = [] } = data.kind === 'gene-trees' ? data : {};
    const resolution = resolveNames(labels, tips, { ...matching, several: undefined }, { mayShare: true });
    return { kind, files, notices, genes: genes.map(({ name }) => name), leftOut, resolution };
  },

  calibrate: (input, { cache, shouldStop, progress }) =>
    cache.calibrate(input, input, { shouldStop, onProgress: progress }),

  diagnostics: (input, { cache, shouldStop, progress }) =>
    cache.diagnostics(input, { shouldStop, onProgress: progress }),

  async resample({ budget, chosen, replicates, seed, ...input }, { cache, shouldStop, progress }) {
    const { calibration } = input.completion;
    const data = calibration && (await cache.distances(calibration.files.id, { shouldStop }));
    if (shouldStop()) return undefined;
    if (data?.kind !== 'gene-trees' || input.sites !== undefined) {
      const problem =
        'Genes are resampled for a choice of species, on lengths that were estimated from gene trees.';
      throw new InputError({
        code: 'no-gene-trees',
        problem,
        remedy: 'Estimate the lengths from gene trees, and choose species.',
      });
    }
    const { resampleGenes } = await import('../../analyse/resample-genes');
    const { dataChoices } = await import('../../input/calibration/fit-completion');
    const { draft } = await cache.choice(input);
    const choices = dataChoices(draft, input.completion, data, calibration?.leaveOut);
    const whole = fittedWhole(draft, input.completion, await cache.completed(input));
    const problem = createProblem(await cache.comparableModel(input), budget);
    const effort = { timeLimit: Infinity, shouldStop, onProgress: progress };
    return resampleGenes(problem, chosen, data, { ...choices, ...effort, replicates, seed, whole });
  },

  async lengthRules(input, { cache, shouldStop }) {
    if (!(await cache.completed(input)).offersLengthRule) return undefined;
    const modelOf = await cache.modeller(cache.unpack(input));
    const { draft } = await cache.choice(input);
    return compareLengthRules(
      draft,
      input.completion,
      (network) => createProblem(modelOf(network), input.budget),
      { shouldStop },
    );
  },
};
