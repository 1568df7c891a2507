import { avertedLoss, scaleOf } from '../../../src-core/analyse/scale';
import { formatAmount, formatScore, formatShare, shareOf } from '../../../src-core/base/words/numbers';
import { capitalise } from '../../../src-core/base/words/words';
import { pluralNoun } from '../../../src-core/model/candidate-kinds';
import { scoreName } from '../../../src-core/model/split-diversity';
import { measureTotal } from '../../../src-core/score/score';
import { rescalingNotices } from '../../../src-core/score/switchings/measures';
import { curve } from '../../../src-core/solve/curve';
import { accuracyNotices } from '../../../src-core/solve/notices';
import { reviewBudget, reviewSearch, searchOptions } from '../answer';
import type { Flags } from '../flags/flags';
import { columns, type Result } from '../output';
import { openStudy } from '../study/open-study';

export async function curveOf(path: string, flags: Flags): Promise<Result> {
  const opened = await openStudy(path, flags, { isCurve: true });
  const { model, spend } = opened;
  const { points, sample } = curve(model, spend, searchOptions(flags));
  const whole = measureTotal(model);
  const total = whole.score;
  const scale = opened.study.redList && scaleOf(model);
  const averted = (score: number): string[] => (scale ? [formatShare(avertedLoss(scale, score).share)] : []);
  return {
    notices: [
      ...opened.notices,
      ...reviewBudget(opened, spend),
      ...reviewSearch(flags),
      ...rescalingNotices(model),
      ...accuracyNotices(whole, 'All diversity'),
      ...(sample === undefined ? [] : [{ code: 'curve-sampled', message: sample }]),
    ],
    assumptions: opened.assumptions,
    json: () => ({
      spend,
      totalDiversity: total,
      expectedLoss: scale && avertedLoss(scale, total).expectedLoss,
      points: points.map(({ budget, score, status, upperBound }) => ({ budget, score, status, upperBound })),
    }),
    text: () =>
      columns([
        [
          spend === 'count' ? capitalise(pluralNoun(model.noun)) : 'Budget',
          ...(scale ? ['Loss averted'] : []),
          scoreName(model),
          'Share',
          'Status',
        ],
        ...points.map(({ exactBudget, score, status, upperBound }) => [
          formatAmount(exactBudget),
          ...averted(score),
          formatScore(score),
          formatShare(shareOf(score, total)),
          status === 'optimal' ? status : `bounded by ${formatScore(upperBound)}`,
        ]),
      ]),
  };
}
