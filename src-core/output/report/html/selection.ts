import { formatAmount } from '../../../base/words/numbers';
import { countOf } from '../../../base/words/words';
import { namesOf } from '../../../model/problem';
import { markup, type Content } from '../../figure/markup';
import { describeEffect } from '../../wording/answer';
import { describeSelection, namingOf } from '../../wording/selection';
import type { Report } from '../content/report';
import { nameList, nameWriterFor, section } from './elements';
import { clipText, fitting, LINE, textSize } from './text-limits';

export function selectionSection(report: Report): Content {
  const { selection: review, problem, noun, total, study } = report;
  const { model, budget } = problem;
  if (review === undefined) return undefined;
  const { selection, score, cost, optimum, verdict } = review;
  const labels = namesOf(model, selection);
  const shown = fitting(labels, 4 * LINE, (label) => textSize(label) + 2);
  const judged = clipText(describeSelection(review, namingOf(model), { total, unit: study.unit }), 4 * LINE);
  return section(
    'My selection',
    true,
    markup`<p>${nameList(nameWriterFor(noun), shown, labels.length)}</p>`,
    markup`<p>This list of ${countOf(labels.length, noun)} ${budget.kind === 'money' && `costs ${formatAmount(cost)} and `}${describeEffect(report, score)}. ${judged}`,
    optimum.score > score &&
      verdict !== 'optimal' &&
      ` The best one found ${describeEffect(report, optimum.score)}.`,
    markup`</p>`,
  );
}
