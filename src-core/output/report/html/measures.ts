import { columnFormat } from '../../../base/words/numbers';
import { capitalise } from '../../../base/words/words';
import { MEASURE_SPECS } from '../../../model/measures';
import { markup, type Content } from '../../figure/markup';
import { ACCURACY_WORDS, showShortfall, summariseMeasures } from '../../wording/measures';
import type { Report } from '../content/report';
import { footnote, lead, section, table, withUnitHeading } from './elements';

export function measuresSection({ measures = [], study }: Report): Content {
  const rows = measures.filter(({ own }) => own !== undefined);
  if (rows.length === 0) return undefined;
  const missing = measures.find(({ unavailable }) => unavailable)?.unavailable;
  const format = columnFormat(rows.map(({ own, best }) => best?.score ?? own?.score ?? 0));

  return section(
    'Does the measure matter?',
    true,
    markup`<p class="lead">${summariseMeasures(rows) ?? 'Too few measures could be searched in the time allowed.'}</p>`,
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
        cell: ({ own }) => own && ACCURACY_WORDS[own.accuracy] + format(own.score),
      },
      { heading: 'Best found', kind: 'number', cell: ({ best }) => best && format(best.score) },
      {
        heading: 'Shortfall',
        kind: 'number',
        cell: ({ shortfall }) => (shortfall ? showShortfall(shortfall) : 'not searched'),
      },
    ]),
    missing &&
      footnote(
        missing.code === 'measure-needs-certainty'
          ? 'Max-tree, average-tree and min-tree PD need certain survival, and so are left out.'
          : missing.problem,
      ),
  );
}
