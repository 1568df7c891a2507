import { candidatesOf } from '../../../analyse/answer/candidates-of';
import type { ComparisonCurves, ComparisonPoint } from '../../../analyse/comparison-curves';
import type { Deadline } from '../../../analyse/deadline';
import { toNumber } from '../../../base/arithmetic/numeral';
import { hasTargets } from '../../../model/site-model';
import type { Solution } from '../../../model/solution';
import { asksForEveryTarget, hasOtherChoices } from '../../../model/study';
import { curve, type Curve } from '../../../solve/curve';
import type { ReportFormat, ReportInput } from './report-input';

export interface Curves {
  readonly best: Curve;
  /** The simpler ways of choosing. Some questions have none. */
  readonly others?: ComparisonCurves;
  /** Their scores at the budget of the report. */
  readonly atBudget?: ComparisonPoint;
}

/** The answer had more time than any one point of the curve, and must not be contradicted by it. */
function withAnswer(found: Curve, budget: string, { score, upperBound, status }: Solution): Curve {
  const own = toNumber(budget);
  const points = found.points.map((point) => {
    if (point.status === 'optimal') return point;
    return {
      ...point,
      score: point.budget > own || point.exactBudget === budget ? Math.max(point.score, score) : point.score,
      upperBound:
        point.budget < own || point.exactBudget === budget
          ? Math.min(point.upperBound, upperBound)
          : point.upperBound,
      status: point.exactBudget === budget ? status : point.status,
    };
  });
  return { ...found, points };
}

export function gatherCurves(
  { problem: { model, budget }, solution, study, curve: given, timeLimit }: ReportInput,
  deadline: Deadline,
  format: ReportFormat,
): Curves {
  // A page only draws the curve, whereas the other formats list its points with their proofs.
  const isForChart = timeLimit === undefined && (format === 'html' || hasTargets(model));
  const own = String(budget.amount);
  const found =
    given ?? curve(model, budget.kind, { ...deadline.slice(deadline.secondsLeft * 0.4), isForChart });
  const best = withAnswer(found, own, solution);
  if (!hasOtherChoices({ measure: model.measure, everyTarget: asksForEveryTarget(study.budget) }))
    return { best };
  const budgets = [...best.points.map((point) => point.exactBudget).filter((one) => one !== own), own];
  budgets.sort((a, b) => toNumber(a) - toNumber(b));
  const limits = deadline.slice(deadline.secondsLeft * 0.2);
  const compared = candidatesOf(model).otherChoices(budget.kind, budgets, {
    ...limits,
    hasRedList: study.redList !== undefined,
  });
  const all = compared.points;
  const isOnCurve = best.points.some((point) => point.exactBudget === own);
  const points = all.filter((_, i) => isOnCurve || budgets[i] !== own);
  return { best, others: { ...compared, points }, atBudget: all[budgets.indexOf(own)] };
}
