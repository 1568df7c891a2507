import { isSwitching } from '../../model/measures';
import type { Model } from '../../model/model';
import { isSiteModel } from '../../model/site-model';
import type { Solver } from './solver';

/** The kinds of model whose solvers are loaded on demand, so that the others start without them. */
export type LateKind = 'sites' | 'switchings';

export const loadedSolvers = new Map<LateKind, Solver>();

export function lateKindOf(model: Model): LateKind | undefined {
  return isSiteModel(model) ? 'sites' : isSwitching(model.measure) ? 'switchings' : undefined;
}

/** Undefined for a choice of species under Network-PD or all-paths PD, which is what every method knows. */
export function specialSolverOf(model: Model): Solver | undefined {
  const kind = lateKindOf(model);
  if (kind === undefined || loadedSolvers.has(kind)) return kind && loadedSolvers.get(kind);
  throw new Error('Await loadSolver(model) before solving this model.');
}
