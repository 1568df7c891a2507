import type { MeasureRow } from '../../../analyse/measure-comparison';
import { columnFormat, formatGap } from '../../../base/words/numbers';
import { capitalise } from '../../../base/words/words';
import { MEASURE_SPECS } from '../../../model/measures';
import { markup, type Content } from '../../figure/markup';
import type { Report } from '../content/report';
import { footnote, lead, section, table, withUnitHeading } from './elements';

function shortfall({ shortfall: gap }: MeasureRow): string {
  if (gap === undefined) return 'not sought';
  if (gap.most > 0 && gap.most < 1e-4 && !gap.isEstimate) return 'under 0.01%';
  const [least, most] = [gap.least, gap.most].map(formatGap);
  const text =
    gap.most === 0
      ? 'none'
      : least === most
        ? most
        : gap.least === 0
          ? `at most ${most}`
          : `${least} to ${most}`;
  return gap.isEstimate ? `${text} (estimate)` : text;
}

function verdict(rows: readonly MeasureRow[]): string {
  const gaps = rows.flatMap((row) => row.shortfall ?? []);
  if (gaps.length === 0) return 'No best set was found in the time allowed.';
  const most = Math.max(...gaps.map((gap) => gap.most));
  const hedge = gaps.some(({ isEstimate }) => isEstimate) ? ', as far as could be estimated' : '';
  return most === 0
    ? `Not here: this set is a best one under each measure that was optimised${hedge}.`
    : `This set is within ${formatGap(Math.max(most, 1e-4))} of the best under each measure that was optimised${hedge}.`;
}

export function measuresSection({ measures = [], study }: Report): Content {
  const rows = measures.filter(({ own }) => own !== undefined);
  if (rows.length === 0) return undefined;
  const missing = measures.find(({ unavailable }) => unavailable)?.unavailable;
  const format = columnFormat(rows.map(({ own, best }) => best?.score ?? own?.score ?? 0));
  const SIGNS = { exact: '', bounded: 'at most ', estimate: 'about ' };
  return section(
    'Does the measure matter?',
    true,
    markup`<p class="lead">${verdict(rows)}</p>`,
    lead(
      'Published measures differ in what a hybrid inherits. Under each, this set is compared with the best for the same budget.',
    ),
    table(rows, [
      { heading: 'Measure', kind: 'site', cell: ({ measure }) => capitalise(MEASURE_SPECS[measure].name) },
      {
        heading: '',
        cell: ({ measure }) => markup`<span class="muted">${MEASURE_SPECS[measure].meaning}</span>`,
      },
      {
        heading: withUnitHeading('This\u00a0set', study.unit),
        kind: 'number',
        cell: ({ own }) => own && SIGNS[own.accuracy] + format(own.score),
      },
      { heading: 'Best found', kind: 'number', cell: ({ best }) => best && format(best.score) },
      { heading: 'Shortfall', kind: 'number', cell: shortfall },
    ]),
    missing &&
      footnote(
        missing.code === 'measure-needs-certainty'
          ? 'Max-tree, average-tree and min-tree PD need certain survival, and so are left out.'
          : missing.problem,
      ),
  );
}
