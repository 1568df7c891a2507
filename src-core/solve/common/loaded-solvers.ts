import { isSwitching } from '../../model/measures';
import type { Model } from '../../model/model';
import { isSiteModel } from '../../model/site-model';
import type { Solver } from './solver';

/** The kinds of model whose solvers are loaded on demand, so that the others start without them. */
export type LazyKind = 'sites' | 'switchings';

export const loadedSolvers = new Map<LazyKind, Solver>();

export function lazyKindOf(model: Model): LazyKind | undefined {
  return isSiteModel(model) ? 'sites' : isSwitching(model.measure) ? 'switchings' : undefined;
}

/**
 * The solver that was loaded for this model; undefined for a choice of species under Network-PD or all-paths PD.
 */
export function lazySolverOf(model: Model): Solver | undefined {
  const kind = lazyKindOf(model);
  if (kind === undefined || loadedSolvers.has(kind)) return kind && loadedSolvers.get(kind);
  throw new Error('Await loadSolver(model) before solving this model.');
}
