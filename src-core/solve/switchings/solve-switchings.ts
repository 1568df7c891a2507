import { fractionToNumber, toNumeral } from '../../base/arithmetic/numeral';
import type { Clock } from '../../base/clock';
import type { Model } from '../../model/model';
import { exactBudget, type Budget, type Problem } from '../../model/problem';
import type { Outcome } from '../../model/solution';
import { requireAvailable } from '../../score/switchings/measures';
import type { Curve, CurvePoint } from '../curve';
import { curveBudgets } from '../curve-budgets';
import { optimiseAverageTree } from './average-tree';
import { optimiseMaxTree } from './max-tree';

const OPTIMISERS = { 'max-tree': optimiseMaxTree, 'average-tree': optimiseAverageTree };
export type SolvableSwitchingMeasure = keyof typeof OPTIMISERS;

const SECONDS_BEFORE_NEWS = 0.03;
const SECONDS_BETWEEN_NEWS = 0.1;

/**
 * The best set on `model.given`, whatever `model.measure` is, in rising order. Score it with `scoreSwitchings`.
 * Throws an `InputError` where `whyUnavailable` gives a reason.
 */
export function solveSwitchings(
  { model, budget }: Problem,
  measure: SolvableSwitchingMeasure,
  clock: Clock,
  onBest?: (chosen: readonly number[], upperBound: number) => void,
): Outcome {
  requireAvailable(model, measure);
  let best: { chosen: readonly number[]; upperBound?: number } = { chosen: [], upperBound: Infinity };
  let nextNews = SECONDS_BEFORE_NEWS;
  const stoppedBy = OPTIMISERS[measure](
    model,
    budget.kind,
    [exactBudget(budget)],
    clock,
    (_, found, score, bound) => {
      const chosen = Array.from(Int32Array.from(found).sort());
      best = { chosen, upperBound: bound === undefined ? undefined : Math.max(bound, score) };
      if (best.upperBound === undefined || clock.seconds < nextNews) return;
      onBest?.(chosen, best.upperBound);
      nextNews = clock.seconds + SECONDS_BETWEEN_NEWS;
    },
  );
  const { chosen, upperBound } = best;
  return upperBound === undefined
    ? { chosen }
    : { chosen, unproved: { stoppedBy: stoppedBy ?? 'heuristic', upperBound } };
}

/**
 * The optimum against the budget, at the budgets that `curve` uses. Under average-tree PD, the score of a `bounded`
 * point may be an estimate.
 */
export function curveOfSwitchings(
  model: Model,
  kind: Budget['kind'],
  measure: SolvableSwitchingMeasure,
  clock: Clock,
  onPoint?: (point: CurvePoint) => void,
): Curve {
  requireAvailable(model, measure);
  const { budgets, sample } = curveBudgets(model, kind);
  const points: CurvePoint[] = [];
  const put = (place: number, score: number, bound?: number): void => {
    points[place] = {
      budget: fractionToNumber(budgets[place]),
      exactBudget: toNumeral(budgets[place]),
      score,
      upperBound: Math.max(score, bound ?? 0),
      status: bound === undefined ? 'optimal' : 'bounded',
    };
    onPoint?.(points[place]);
  };
  OPTIMISERS[measure](model, kind, budgets, clock, (place, _, score, bound) => put(place, score, bound));
  // A set that fits one budget fits the next.
  for (let place = 1; place < points.length; place++) {
    const { status, score, upperBound } = points[place];
    if (status === 'bounded' && score < points[place - 1].score)
      put(place, points[place - 1].score, upperBound);
  }
  return { points, sample };
}
