import { complete, requireSolvable } from '../complete/complete';
import { solveAllNetworks } from '../explore/all-networks';
import { blobShares } from '../explore/blob-shares';
import { comparisonCurves } from '../explore/comparison-curves';
import { speciesScores } from '../explore/contributions';
import { findReplacements } from '../explore/replacements';
import { completeSelection, reviewSelection } from '../explore/selection';
import { findStructure } from '../network/structure';
import { InputError } from '../notice/input-error';
import { createModel, type Model } from '../problem/model';
import { createProblem } from '../problem/problem';
import { totalDiversity } from '../score/score';
import { describeCostGap } from '../study/assumptions';
import { fillCosts, findCostGap } from '../study/missing-costs';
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
  comparison: async (input, { desk, shouldStop, progress }) =>
    comparisonCurves(await desk.comparableModel(input), input.kind, input.budgets, {
      shouldStop,
      onProgress: progress,
    }),

  speciesScores: async (input, { desk }) => speciesScores(await desk.comparableModel(input), input.chosen),

  /** Needs no lengths but for the shares, so it answers while some are missing. */
  async structure(input, { desk }) {
    const { network } = await desk.completed(input);
    const structure = findStructure(network);
    const shares = blobShares(createModel(network, desk.rows(input), input.measure), structure, input.chosen);
    return {
      reticulations: structure.reticulations,
      level: structure.level,
      blobs: structure.blobs.map(({ root, edges }, blob) => ({ ...shares[blob], root, edges })),
    };
  },

  async replacements(input, { desk, shouldStop, progress }) {
    const problem = createProblem(await desk.comparableModel(input), input.budget);
    return findReplacements(problem, input.solution, {
      species: input.only,
      shouldStop,
      onProgress: progress,
    });
  },

  async reviewSelection(input, { desk, shouldStop }) {
    const model = await desk.comparableModel(input);
    const review = reviewSelection(model, input.kind, input.selection, { shouldStop });
    return { ...review, total: totalDiversity(model) };
  },

  completeSelection: async (input, { desk, shouldStop }) =>
    completeSelection(createProblem(await desk.model(input), input.budget), input.selection, { shouldStop }),

  async allNetworks(input, { desk, shouldStop, progress }) {
    const { budget, current, completion, measure, missingCosts, networkIndex } = input;
    const { entries } = await desk.reading(input.source);
    const modelAt = (index: number): Model => {
      // Edits name the branches of one network.
      const edits = index === networkIndex ? completion.edits : undefined;
      const network = requireSolvable(complete(entries[index].read(), { ...completion, edits }));
      const rows = desk.rows(input);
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
