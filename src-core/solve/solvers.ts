import type { Model } from '../model/model';
import { keptCandidates } from '../model/problem';
import { lazyKindOf, lazySolverOf, loadedSolvers, type LazyKind } from './common/loaded-solvers';
import type { Solver } from './common/solver';
import { solveBudgets } from './fast/fast-curve';
import { solveFast } from './fast/solve-fast';
import { greedyOrder } from './greedy';
import { withoutSpareSpecies } from './common/spare-species';

const SPECIES_SOLVER: Solver = {
  search(problem, clock, onBest) {
    const { chosen, unproved } = solveFast(problem, clock, onBest);
    return { chosen: withoutSpareSpecies(problem.model, chosen), unproved };
  },
  searchBudgets: solveBudgets,
  range: (model, kind) => ({
    least: keptCandidates(model),
    isLeast: true,
    most: [...model.traits.keys()].filter((species) => model.traits[species].status !== 'exclude'),
    greedyOrder: () => greedyOrder(model, kind),
  }),
  restate: () => undefined,
};

const LOADERS: Record<LazyKind, () => Promise<Solver>> = {
  sites: async () => (await import('./sites/site-solver')).startSiteSolver(),
  switchings: async () => (await import('./switchings/switching-solver')).switchingSolver(SPECIES_SOLVER),
};

/** Loads what a model needs before it is solved or analysed. Most models need nothing. */
export async function loadSolver(model: Model): Promise<void> {
  const kind = lazyKindOf(model);
  if (kind !== undefined && !loadedSolvers.has(kind)) loadedSolvers.set(kind, await LOADERS[kind]());
}

export function solverOf(model: Model): Solver {
  return lazySolverOf(model) ?? SPECIES_SOLVER;
}
