import { formatAmount } from '../../../base/words/numbers';
import { countOf } from '../../../base/words/words';
import { nounOf } from '../../../model/problem';
import { markup, type Content } from '../../figure/markup';
import { leadingShare } from '../content/prose';
import type { Report } from '../content/report';
import { fitting, LINE, textSize } from './text-limits';
import { nameList, plainName, section, speciesName } from './elements';

const VERDICTS = {
  optimal: 'No set for the same budget keeps more.',
  beaten: 'A better set exists for the same budget.',
  unproved: 'No better set was found for the same budget, but none was ruled out.',
  'breaks-rules': 'It lacks something that must be kept, or holds something excluded.',
};

export function selectionSection(report: Report): Content {
  const { selection, problem, averted, sites } = report;
  if (selection === undefined) return undefined;
  const { species, score, cost, optimum, verdict } = selection;
  const labels = species.map((one) => problem.model.network.species[one]);
  const shown = fitting(labels, 4 * LINE, (label) => textSize(label) + 2);
  const keeps = (some: number): string =>
    averted
      ? `averts ${leadingShare(report, some)} of the expected loss`
      : `keeps ${leadingShare(report, some)} of the diversity`;
  return section(
    'My selection',
    true,
    markup`<p>${nameList(sites ? plainName : speciesName, shown, labels.length)}</p>`,
    markup`<p>This list of ${countOf(species.length, nounOf(problem.model))} ${problem.budget.kind === 'money' && `costs ${formatAmount(cost)} and `}${keeps(score)}. ${VERDICTS[verdict]}`,
    optimum.score > score && verdict !== 'optimal' && ` The best one found ${keeps(optimum.score)}.`,
    markup`</p>`,
  );
}
