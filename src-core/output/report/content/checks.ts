import { Deadline } from '../../../analyse/deadline';
import type { RuleComparison } from '../../../analyse/compare-length-rules';
import { compareMeasures, type MeasureRow } from '../../../analyse/measure-comparison';
import { isSiteModel } from '../../../model/site-model';
import { TOLERANCE, type Solution } from '../../../model/solution';
import type { ReportInput } from './report-input';

/** Whether the answer rests on the rule for missing lengths, or on the measure. */
export interface Checks {
  readonly rules?: RuleComparison;
  /** For a choice of species on a network with hybrids. */
  readonly measures?: readonly MeasureRow[];
}

/** The answer had more time than the row of its own measure, and must not be contradicted by it. */
function withAnswer(row: MeasureRow, { upperBound }: Solution): MeasureRow {
  const { own, best, shortfall } = row;
  if (!own || !best || !shortfall || shortfall.isEstimate || best.upperBound <= upperBound) return row;
  const bound = Math.max(upperBound, best.score);
  const isReached = (score: number): boolean => bound <= score * (1 + TOLERANCE);
  return {
    ...row,
    best: { ...best, upperBound: bound, status: isReached(best.score) ? 'optimal' : 'bounded' },
    shortfall: { ...shortfall, most: isReached(own.score) ? 0 : 1 - own.score / bound },
  };
}

/** These share a time limit of their own. */
export async function gatherChecks(input: ReportInput, hasHybrids: boolean): Promise<Checks> {
  const { problem, solution } = input;
  const deadline = new Deadline(input);
  const rules = await input.compareRules?.(deadline.slice(deadline.secondsLeft / 2));
  if (!hasHybrids || isSiteModel(problem.model)) return { rules };
  const rows = compareMeasures(problem, solution.chosen, deadline.slice());
  return {
    rules,
    measures: rows.map((row) => (row.measure === problem.model.measure ? withAnswer(row, solution) : row)),
  };
}
