import type { Answer } from '../../../src-core/analyse/answer/find-answer';
import { compareMeasures } from '../../../src-core/analyse/measure-comparison';
import { formatScore } from '../../../src-core/base/words/numbers';
import { MEASURE_NAMES } from '../../../src-core/model/measures';
import { createProblem, describeBudget } from '../../../src-core/model/problem';
import type { MeasuredScore } from '../../../src-core/model/solution';
import { refusalOnSplits } from '../../../src-core/model/split-diversity';
import { measureJson } from '../../../src-core/output/report/json-shapes';
import { ACCURACY_WORDS, showShortfall } from '../../../src-core/output/wording/measures';
import type { Flags } from '../flags/flags';
import { columns, type Result } from '../output';
import type { OpenStudy } from '../study/open-study';

const show = (measured: MeasuredScore | undefined): string =>
  measured === undefined ? '-' : ACCURACY_WORDS[measured.accuracy] + formatScore(measured.score);

/** Holds a set against the best for the same budget under each measure. */
export function underAllMeasures(
  { model }: OpenStudy,
  { budget, chosen }: Pick<Answer, 'budget' | 'chosen'>,
  { timeLimit }: Flags,
): Result {
  if (model.given.splits) throw refusalOnSplits('Comparing measures');
  const rows = compareMeasures(createProblem(model, budget), chosen, { timeLimit });
  const reason = rows.find((row) => row.unavailable)?.unavailable;
  return {
    notices: reason ? [{ code: reason.code, message: reason.problem }] : [],
    json: () => ({
      allMeasures: rows.map((row) => ({ ...measureJson(model, row), unavailable: row.unavailable?.problem })),
    }),
    text: () =>
      columns([
        ['Measure', 'This set', `Best for ${describeBudget(budget)}`, 'Falls short by'],
        ...rows.map((row) => [
          MEASURE_NAMES[row.measure],
          row.unavailable ? 'not available' : show(row.own),
          show(row.best) + (row.best?.status === 'bounded' ? ', not proved' : ''),
          row.shortfall ? showShortfall(row.shortfall) : '-',
        ]),
      ]),
  };
}
