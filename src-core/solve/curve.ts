import { fractionToNumber, toNumeral, type Numeral } from '../base/arithmetic/numeral';
import { Clock, type Limits } from '../base/clock';
import type { Model } from '../model/model';
import { createProblem, toBudget, type Budget } from '../model/problem';
import { hasTargets } from '../model/site-model';
import { TOLERANCE, type Solution } from '../model/solution';
import { score } from '../score/score';
import { isTooLargeForDoubles, isTooSmallForDoubles } from './common/range';
import { curveBudgets } from './curve-budgets';
import { solve } from './solve';
import { solverOf } from './solvers';

export interface CurvePoint {
  readonly budget: number;
  readonly exactBudget: Numeral;
  readonly score: number;
  readonly upperBound: number;
  readonly status: Solution['status'];
}

export interface Curve {
  readonly points: readonly CurvePoint[];
  /** How the budgets were sampled, in words; absent when the curve has every k. */
  readonly sample?: string;
}

interface CurveOptions extends Limits {
  /** Receives points as they are found, in any order. A later point for the same budget replaces an earlier one. */
  readonly onPoint?: (point: CurvePoint) => void;
  /**
   * Whether a curve of sites settles for close bounds after about a second's work. Under range targets, where proving
   * every point would take minutes, it does unless a time limit is given.
   */
  readonly isForChart?: boolean;
}

/** The optimum against the budget. The time limit is for the whole curve. */
export function curve(model: Model, kind: Budget['kind'], options: CurveOptions = {}): Curve {
  const clock = new Clock(options);
  const { budgets, sample } = curveBudgets(model, kind);
  const isForChart =
    solverOf(model).settlesForBounds === true &&
    (options.isForChart ?? (hasTargets(model) && options.timeLimit === undefined));
  const points: CurvePoint[] = [];
  const put = (
    place: number,
    { score, upperBound, status }: Pick<Solution, 'score' | 'upperBound' | 'status'>,
  ): void => {
    const budget = budgets[place];
    const known: CurvePoint | undefined = points[place];
    if (known?.score === score && known.upperBound === upperBound && known.status === status) return;
    points[place] = {
      budget: fractionToNumber(budget),
      exactBudget: toNumeral(budget),
      score,
      upperBound,
      status,
    };
    options.onPoint?.(points[place]);
  };

  if (!isTooLargeForDoubles(model)) {
    solverOf(model).searchBudgets(
      model,
      kind,
      budgets,
      clock,
      (place, chosen, bound, value = score(model, chosen)) => {
        const isProved = bound === undefined && !isTooSmallForDoubles(model, value);
        put(place, {
          score: value,
          upperBound: Math.max(bound ?? 0, value),
          status: isProved ? 'optimal' : 'bounded',
        });
      },
      isForChart,
    );
  }
  // What doubles cannot settle is solved one budget at a time, in exact arithmetic.
  budgets.forEach((amount, place) => {
    const known: CurvePoint | undefined = points[place];
    if (known !== undefined && (known.status === 'optimal' || isForChart || clock.isOver)) return;
    const solution = solve(createProblem(model, toBudget(kind, amount)), clock.left);
    if (known === undefined || solution.status === 'optimal') put(place, solution);
  });

  // A set that fits one budget fits the next, and a bound for one holds for the one before.
  for (let place = 1; place < points.length; place++) {
    const { score } = points[place - 1];
    if (points[place].status === 'bounded' && points[place].score < score)
      put(place, { ...points[place], score });
  }
  for (let place = points.length - 2; place >= 0; place--) {
    const upperBound = Math.max(points[place].score, points[place + 1].upperBound * (1 + TOLERANCE));
    if (points[place].upperBound > upperBound) put(place, { ...points[place], upperBound });
  }
  return { points, sample };
}
