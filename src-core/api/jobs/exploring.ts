import { solveAllNetworks } from '../../analyse/all-networks';
import { blobShares } from '../../analyse/blob-shares';
import { comparisonCurves } from '../../analyse/comparison-curves';
import { speciesScores } from '../../analyse/contributions';
import { rankSpecies } from '../../analyse/ranking/rank';
import { listCurve } from '../../analyse/ranking/top-of-list';
import { findReplacements } from '../../analyse/replacements';
import { completeSelection, reviewSelection } from '../../analyse/selection';
import { InputError } from '../../base/input-error';
import { describeCostGap } from '../../model/assumptions';
import { findCostGap } from '../../model/missing-costs';
import type { Model } from '../../model/model';
import { findStructure } from '../../model/network/structure';
import { createProblem } from '../../model/problem';
import { effectiveRows } from '../../model/red-list';
import { isSiteModel } from '../../model/site-model';
import { totalDiversity } from '../../score/score';
import { badMessage } from './bad-message';
import type { Handlers } from './jobs';
import type { Comparison } from './outputs';
import { showingOf } from './showing';

export const EXPLORING: Handlers<
  | 'comparison'
  | 'speciesScores'
  | 'structure'
  | 'replacements'
  | 'reviewSelection'
  | 'completeSelection'
  | 'allNetworks'
> = {
  async comparison({ kind, budgets, ...input }, { cache, shouldStop, progress }) {
    const model = await cache.comparableModel(input);
    if (isSiteModel(model)) {
      const { compareSiteChoices } = await import('../../analyse/sites/site-comparison');
      return compareSiteChoices(model, kind, budgets, { shouldStop, onProgress: progress });
    }
    const list = input.redList && listCurve(model, rankSpecies(model), kind, budgets);
    const withList = (curves: Comparison): Comparison =>
      list ? { ...curves, points: curves.points.map((point, i) => ({ ...point, list: list[i] })) } : curves;
    return withList(
      comparisonCurves(model, kind, budgets, {
        shouldStop,
        onProgress: (soFar) => progress(withList(soFar)),
      }),
    );
  },

  speciesScores: async (input, { cache }) => speciesScores(await cache.comparableModel(input), input.chosen),

  /** Needs no lengths but for the shares, so it answers while some are missing. */
  async structure(input, { cache }) {
    const { network, pending } = await cache.completed(input);
    const structure = findStructure(network);
    const scored =
      pending.length === 0
        ? await cache.model(input, { toSolve: false })
        : (await cache.modeller(cache.unpack(input)))(network);
    const { model, chosen } = (await showingOf(scored)).onSpecies(input.chosen);
    const shares = blobShares(model, structure, chosen);
    return {
      reticulations: structure.reticulations,
      level: structure.level,
      blobs: structure.blobs.map(({ root, edges }, blob) => ({ ...shares[blob], root, edges })),
    };
  },

  async replacements(input, { cache, shouldStop, progress }) {
    if (input.sites !== undefined) throw badMessage('sites have siteReplacements');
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
    const { budget, current, missingCosts } = input;
    const given = cache.unpack(input);
    const { count, completedAt, modelAt: unchecked } = await cache.sample(given);
    const modelAt = (index: number): Model => {
      const model = unchecked(index);
      if (budget.kind === 'count' || missingCosts !== undefined || given.sites) return model;
      const { species } = completedAt(index).network;
      const gap = findCostGap(species, effectiveRows(species, given.species, given.redList));
      if (gap === undefined) return model;
      const remedy = 'Go to that network, and choose what to do about missing costs.';
      throw new InputError({ code: 'missing-costs', problem: `${describeCostGap(gap.names)}.`, remedy });
    };
    const sample = { count, modelAt, budget, current };
    return solveAllNetworks(sample, { shouldStop, onProgress: progress });
  },
};
