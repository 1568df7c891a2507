import { formatAmount, formatScore, formatShare, shareOf } from '../../../src-core/base/words/numbers';
import { MEASURE_NAMES } from '../../../src-core/model/measures';
import { totalDiversity } from '../../../src-core/score/score';
import { curve } from '../../../src-core/solve/curve';
import { reviewBudget, reviewSearch, searchOptions } from '../answer';
import type { Flags } from '../flags';
import { openStudy } from '../open-study';
import { columns, type Result } from '../output';

export async function curveOf(path: string, flags: Flags): Promise<Result> {
  const opened = await openStudy(path, flags, { isCurve: true });
  const { model, spend } = opened;
  const { points, sample } = curve(model, spend, searchOptions(flags));
  const total = totalDiversity(model);
  return {
    notices: [
      ...opened.notices,
      ...reviewBudget(opened, spend),
      ...reviewSearch(flags),
      ...(sample === undefined ? [] : [{ code: 'curve-sampled', message: sample }]),
    ],
    assumptions: opened.assumptions,
    json: () => ({
      spend,
      totalDiversity: total,
      points: points.map(({ budget, score, status, upperBound }) => ({ budget, score, status, upperBound })),
    }),
    text: () =>
      columns([
        [spend === 'count' ? 'Species' : 'Budget', MEASURE_NAMES[model.measure], 'Share', 'Status'],
        ...points.map(({ exactBudget, score, status, upperBound }) => [
          formatAmount(exactBudget),
          formatScore(score),
          formatShare(shareOf(score, total)),
          status === 'optimal' ? status : `bounded by ${formatScore(upperBound)}`,
        ]),
      ]),
  };
}
