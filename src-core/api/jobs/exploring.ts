import { solveAllNetworks } from '../../analyse/all-networks';
import { blobShares } from '../../analyse/blob-shares';
import { comparisonCurves } from '../../analyse/comparison-curves';
import { speciesScores } from '../../analyse/contributions';
import { findReplacements } from '../../analyse/replacements';
import { completeSelection, reviewSelection } from '../../analyse/selection';
import { InputError } from '../../base/input-error';
import { complete, requireSolvable } from '../../input/completion/complete';
import { describeCostGap } from '../../model/assumptions';
import { fillCosts, findCostGap } from '../../model/missing-costs';
import { createModel, type Model } from '../../model/model';
import { findStructure } from '../../model/network/structure';
import { createProblem } from '../../model/problem';
import { totalDiversity } from '../../score/score';
import type { Handlers } from './jobs';

export const EXPLORING: Handlers<
  | 'comparison'
  | 'speciesScores'
  | 'structure'
  | 'replacements'
  | 'reviewSelection'
  | 'completeSelection'
  | 'allNetworks'
> = {
  comparison: async (input, { cache, shouldStop, progress }) =>
    comparisonCurves(await cache.comparableModel(input), input.kind, input.budgets, {
      shouldStop,
      onProgress: progress,
    }),

  speciesScores: async (input, { cache }) => speciesScores(await cache.comparableModel(input), input.chosen),

  /** Needs no lengths but for the shares, so it answers while some are missing. */
  async structure(input, { cache }) {
    const { network } = await cache.completed(input);
    const structure = findStructure(network);
    const shares = blobShares(
      createModel(network, cache.rows(input), input.measure),
      structure,
      input.chosen,
    );
    return {
      reticulations: structure.reticulations,
      level: structure.level,
      blobs: structure.blobs.map(({ root, edges }, blob) => ({ ...shares[blob], root, edges })),
    };
  },

  async replacements(input, { cache, shouldStop, progress }) {
    const problem = createProblem(await cache.comparableModel(input), input.budget);
    return findReplacements(problem, input.solution, {
      species: input.only,
      shouldStop,
      onProgress: progress,
    });
  },

  async reviewSelection(input, { cache, shouldStop }) {
    const model = await cache.comparableModel(input);
    const review = reviewSelection(model, input.kind, input.selection, { shouldStop });
    return { ...review, total: totalDiversity(model) };
  },

  completeSelection: async (input, { cache, shouldStop }) =>
    completeSelection(createProblem(await cache.model(input), input.budget), input.selection, { shouldStop }),

  async allNetworks(input, { cache, shouldStop, progress }) {
    const { budget, current, completion, measure, missingCosts, networkIndex } = input;
    const { entries } = await cache.reading(input.source);
    const modelAt = (index: number): Model => {
      // Edits name the branches of one network.
      const edits = index === networkIndex ? completion.edits : undefined;
      const network = requireSolvable(complete(entries[index].read(), { ...completion, edits }));
      const rows = cache.rows(input);
      const gap = budget.kind === 'money' && missingCosts === undefined && findCostGap(network.species, rows);
      if (gap) {
        const remedy = 'Go to that network, and choose what to do about missing costs.';
        throw new InputError({ code: 'missing-costs', problem: `${describeCostGap(gap.names)}.`, remedy });
      }
      return createModel(network, fillCosts(network.species, rows, missingCosts), measure);
    };
    const sample = { count: entries.length, modelAt, budget, current };
    return solveAllNetworks(sample, { shouldStop, onProgress: progress });
  },
};
