import type { Deadline } from '../../../analyse/deadline';
import {
  comparisonCurves,
  type ComparisonCurves,
  type ComparisonPoint,
} from '../../../analyse/comparison-curves';
import type { Ranking } from '../../../analyse/ranking/rank';
import { listCurve } from '../../../analyse/ranking/top-of-list';
import { toNumber } from '../../../base/arithmetic/numeral';
import { isSwitching } from '../../../model/measures';
import { isSiteModel } from '../../../model/site-model';
import type { Solution } from '../../../model/solution';
import { curve, type Curve } from '../../../solve/curve';
import type { ReportInput } from './report-input';

/** `list` is the score of the top of the EDGE2 list, and `richest` that of the sites with the most species. */
export type OtherChoices = ComparisonPoint & { readonly list?: number; readonly richest?: number };

export interface Curves {
  readonly best: Curve;
  /** Absent under the measures over switchings. */
  readonly others?: Omit<ComparisonCurves, 'points'> & { readonly points: readonly OtherChoices[] };
  /** At the budget of the report. */
  readonly atBudget?: OtherChoices;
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

export async function gatherCurves(
  { problem: { model, budget }, solution, curve: given }: ReportInput,
  ranking: Ranking | undefined,
  deadline: Deadline,
): Promise<Curves> {
  const own = String(budget.amount);
  const found = given ?? curve(model, budget.kind, deadline.slice(deadline.secondsLeft * 0.4));
  const best = withAnswer(found, own, solution);
  if (isSwitching(model.measure)) return { best };
  const budgets = [...best.points.map((point) => point.exactBudget).filter((one) => one !== own), own];
  budgets.sort((a, b) => toNumber(a) - toNumber(b));
  const limits = deadline.slice(deadline.secondsLeft * 0.2);
  const compared = isSiteModel(model)
    ? (await import('../../../analyse/sites/site-comparison')).compareSiteChoices(
        model,
        budget.kind,
        budgets,
        limits,
      )
    : comparisonCurves(model, budget.kind, budgets, limits);
  const list = ranking && !isSiteModel(model) ? listCurve(model, ranking, budget.kind, budgets) : undefined;
  const all = compared.points.map((point, i): OtherChoices => ({ ...point, list: list?.[i] }));
  const isOnCurve = best.points.some((point) => point.exactBudget === own);
  const points = all.filter((_, i) => isOnCurve || budgets[i] !== own);
  return { best, others: { ...compared, points }, atBudget: all[budgets.indexOf(own)] };
}
