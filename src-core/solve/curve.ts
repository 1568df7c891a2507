import { toNumber, type Numeral } from '../number/numeral';
import type { Model } from '../problem/model';
import { createProblem, keptSpecies, type Budget } from '../problem/problem';
import type { Limits, Solution } from './solution';
import { solve } from './solve';

export interface CurvePoint {
  readonly budget: number;
  readonly exactBudget: Numeral;
  readonly score: number;
  readonly upperBound: number;
  readonly status: Solution['status'];
}

export interface Curve {
  /** By rising budget, from the cost of the must-keep species to the cost of all that may be chosen. */
  readonly points: readonly CurvePoint[];
  /** How the budgets were sampled, in words; absent when the curve has every k. */
  readonly sample?: string;
}

export interface CurveOptions extends Limits {
  /** Called as points are found, in any order. A later call for the same budget replaces an earlier one. */
  readonly onPoint?: (point: CurvePoint) => void;
}

/** The optimum against the budget. The time limit is for the whole curve. */
export function curve(model: Model, kind: Budget['kind'], options: CurveOptions = {}): Curve {
  const points: CurvePoint[] = [];
  for (let k = keptSpecies(model).length; k <= model.traits.length; k++) {
    const budget: Budget = kind === 'count' ? { kind, amount: k } : { kind, amount: String(k) };
    const { score, upperBound, status } = solve(createProblem(model, budget), options);
    const point = { budget: toNumber(String(k)), exactBudget: String(k), score, upperBound, status };
    points.push(point);
    options.onPoint?.(point);
  }
  return { points };
}
