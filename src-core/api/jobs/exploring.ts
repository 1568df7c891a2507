import { solveAllNetworks, type AllNetworks } from '../../analyse/all-networks';
import { candidatesOf } from '../../analyse/answer/candidates-of';
import { findReplacements, type Replacements } from '../../analyse/answer/replacements';
import { blobShares } from '../../analyse/blob-shares';
import type { ComparisonCurves } from '../../analyse/comparison-curves';
import type { MeasureRow } from '../../analyse/measure-comparison';
import { scaleOf } from '../../analyse/scale';
import { completeSelection, reviewSelection } from '../../analyse/selection';
import { speciesScores } from '../../analyse/species-scores';
import { InputError } from '../../base/input-error';
import { sampleOf } from '../../input/project/sample';
import { describeCostGap } from '../../model/assumptions';
import type { Model } from '../../model/model';
import { findStructure } from '../../model/network/structure';
import { createProblem } from '../../model/problem';
import { resolveSpecies } from '../../model/resolved-rows';
import { badMessage } from './bad-message';
import { defineJob, type JobContext } from './define-job';
import { answerSpec, budget, indices, kind, modelSpec, names, solution } from './inputs';
import type { StructureSummary } from './outputs';

export const EXPLORING_JOBS = {
  comparison: defineJob(
    modelSpec.extend({ kind, budgets: names }),
    async (input, { cache, watch }: JobContext<ComparisonCurves>) => {
      const candidates = candidatesOf(await cache.comparableModel(input));
      return candidates.otherChoices(input.kind, input.budgets, {
        ...watch,
        hasRedList: input.redList !== undefined,
      });
    },
  ),

  speciesScores: defineJob(modelSpec.extend({ chosen: indices }), async (input, { cache }) =>
    speciesScores(await cache.comparableModel(input), input.chosen),
  ),

  /** Needs no lengths but for the shares, so it answers while some are missing. */
  structure: defineJob(
    modelSpec.extend({ chosen: indices }),
    async (input, { cache }): Promise<StructureSummary> => {
      const { network, pending } = await cache.completed(input);
      const structure = findStructure(network);
      const scored =
        pending.length === 0
          ? await cache.model(input, { toSolve: false })
          : (await cache.modeller(cache.unpack(input)))(network);
      const { model, chosen } = candidatesOf(scored).asSpecies(input.chosen);
      const shares = blobShares(model, structure, chosen);
      return {
        reticulations: structure.reticulations,
        level: structure.level,
        blobs: structure.blobs.map(({ root, edges }, blob) => ({ ...shares[blob], root, edges })),
      };
    },
  ),

  replacements: defineJob(
    modelSpec.extend({ budget, solution, only: indices.optional() }),
    async (input, { cache, watch }: JobContext<Replacements>) =>
      findReplacements(await cache.comparableProblem(input), input.solution, { ...watch, only: input.only }),
  ),

  reviewSelection: defineJob(
    modelSpec.extend({ kind, selection: indices }),
    async (input, { cache, watch: { shouldStop } }) => {
      const model = await cache.comparableModel(input);
      return { ...reviewSelection(model, input.kind, input.selection, { shouldStop }), ...scaleOf(model) };
    },
  ),

  completeSelection: defineJob(
    modelSpec.extend({ budget, selection: indices }),
    async (input, { cache, watch: { shouldStop } }) =>
      completeSelection(createProblem(await cache.model(input), input.budget), input.selection, {
        shouldStop,
      }),
  ),

  /** How a set of species fares under each of the five measures. */
  measures: defineJob(answerSpec, async (input, { cache, watch }: JobContext<readonly MeasureRow[]>) => {
    if (input.sites !== undefined) throw badMessage('measures are compared for species');
    const { compareMeasures } = await import('../../analyse/measure-comparison');
    return compareMeasures(await cache.comparableProblem(input), input.chosen, watch);
  }),

  allNetworks: defineJob(
    modelSpec.extend({ budget, current: names }),
    async ({ budget, current, ...input }, { cache, watch }: JobContext<AllNetworks>) => {
      const spec = cache.unpack(input);
      const sample = await sampleOf(cache, spec);
      const modelAt = (index: number): Model => {
        const model = sample.modelAt(index);
        if (budget.kind === 'count' || spec.missingCosts !== undefined || spec.sites) return model;
        const { costGap } = resolveSpecies(model.names, spec);
        if (costGap === undefined) return model;
        const remedy = 'Go to that network, and choose what to do about missing costs.';
        throw new InputError({
          code: 'missing-costs',
          problem: `${describeCostGap(costGap.names)}.`,
          remedy,
        });
      };
      return solveAllNetworks({ count: sample.count, modelAt, budget, current }, watch);
    },
  ),
};
