import { compareMeasures, type MeasureRow } from '../../../src-core/analyse/measure-comparison';
import { toNumeral } from '../../../src-core/base/arithmetic/numeral';
import { formatGap, formatScore } from '../../../src-core/base/words/numbers';
import { MEASURE_NAMES } from '../../../src-core/model/measures';
import {
  costOf,
  createProblem,
  describeBudget,
  type Budget,
  type Problem,
} from '../../../src-core/model/problem';
import type { MeasuredScore } from '../../../src-core/model/solution';
import type { Answer } from '../answer';
import type { Flags } from '../flags/flags';
import { namesOf } from '../names';
import { columns, type Result } from '../output';
import type { OpenStudy } from '../study/open-study';

const QUALIFIERS = { exact: '', bounded: 'at most ', estimate: 'about ' };

const show = (measured: MeasuredScore | undefined): string =>
  measured === undefined ? '-' : QUALIFIERS[measured.accuracy] + formatScore(measured.score);

function showShortfall({ shortfall }: MeasureRow): string {
  if (shortfall === undefined) return '-';
  const [least, most] = [shortfall.least, shortfall.most].map((gap) => (gap === 0 ? '0%' : formatGap(gap)));
  return (shortfall.isEstimate ? 'about ' : '') + (least === most ? least : `${least} to ${most}`);
}

function compare(problem: Problem, chosen: readonly number[], { timeLimit }: Flags): Result {
  const rows = compareMeasures(problem, chosen, { timeLimit });
  const json = ({ measure, unavailable, own, best, shortfall }: MeasureRow): object => ({
    measure,
    score: own?.score,
    accuracy: own?.accuracy,
    best: best && {
      score: best.score,
      status: best.status,
      upperBound: best.upperBound,
      taxa: namesOf(problem.model, best.chosen),
    },
    shortfall,
    unavailable: unavailable?.problem,
  });
  const reason = rows.find((row) => row.unavailable)?.unavailable;
  return {
    notices: reason ? [{ code: reason.code, message: reason.problem }] : [],
    json: () => ({ allMeasures: rows.map(json) }),
    text: () =>
      columns([
        ['Measure', 'This set', `Best for ${describeBudget(problem.budget)}`, 'Falls short by'],
        ...rows.map((row) => [
          MEASURE_NAMES[row.measure],
          row.unavailable ? 'not available' : show(row.own),
          show(row.best) + (row.best?.status === 'bounded' ? ', not proved' : ''),
          showShortfall(row),
        ]),
      ]),
  };
}

export function compareAnswer({ problem, solution }: Answer, flags: Flags): Result {
  return compare(problem, solution.chosen, flags);
}

/** Against the best for what the set itself costs. */
export function compareSet({ model, spend }: OpenStudy, chosen: readonly number[], flags: Flags): Result {
  const budget: Budget =
    spend === 'count'
      ? { kind: spend, amount: chosen.length }
      : { kind: spend, amount: toNumeral(costOf(model, spend, chosen)) };
  return compare(createProblem(model, budget), chosen, flags);
}
