import { refuseTargets, type SiteModel } from '../../model/site-model';
import type { Solver } from '../common/solver';
import { loadSiteSolver } from './highs';
import { withRewards } from './rewards';
import { siteRange, solveSiteBudgets } from './site-curve';
import { solveSites } from './solve-sites';

export async function startSiteSolver(): Promise<Solver<SiteModel>> {
  await loadSiteSolver();
  return {
    search: ({ model, budget }, clock, onBest) => solveSites(model, budget, clock, onBest),
    searchBudgets: solveSiteBudgets,
    settlesForBounds: true,
    range: siteRange,
    restate(model, task) {
      if (model.required.length === 0) return undefined;
      refuseTargets(model, `${task}, with species that must be kept,`);
      return withRewards(model);
    },
  };
}
