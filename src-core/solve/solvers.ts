import type { Model } from '../model/model';
import { keptSpecies } from '../model/problem';
import { isSiteModel } from '../model/site-model';
import type { Solver } from './common/solver';
import { solveBudgets } from './fast/fast-curve';
import { solveFast } from './fast/solve-fast';
import { greedyOrder } from './greedy';
import { withoutSpareSpecies } from './spare-species';

const SPECIES_SOLVER: Solver = {
  search(problem, clock, onBest) {
    const { chosen, unproved } = solveFast(problem, clock, onBest);
    return { chosen: withoutSpareSpecies(problem.model, chosen), unproved };
  },
  searchBudgets: solveBudgets,
  range: (model, kind) => ({
    least: keptSpecies(model),
    isLeast: true,
    most: [...model.traits.keys()].filter((species) => model.traits[species].status !== 'exclude'),
    greedyOrder: () => greedyOrder(model, kind),
  }),
  restate: () => undefined,
};

let siteSolver: Solver | undefined;

/** Await this before a model is solved or analysed. Only sites need anything loaded, and only the first time. */
export async function loadSolver(model: Model): Promise<void> {
  if (isSiteModel(model)) siteSolver ??= await (await import('./sites/site-solver')).startSiteSolver();
}

export function solverOf(model: Model): Solver {
  if (!isSiteModel(model)) return SPECIES_SOLVER;
  if (siteSolver === undefined) throw new Error('Await loadSolver(model) before solving sites.');
  return siteSolver;
}
