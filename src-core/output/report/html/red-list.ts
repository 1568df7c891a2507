import { formatCount, formatGap } from '../../../base/words/numbers';
import { countOf, listOf } from '../../../base/words/words';
import {
  CATEGORY_NAMES,
  EXTINCTION,
  riskOf,
  type Category,
  type RedListSettings,
} from '../../../model/red-list';
import { markup, type Content, type Markup } from '../../figure/markup';
import { CATEGORY_MARKS } from '../../figure/palette';
import { leadingShare, scoreText } from '../content/prose';
import type { Report } from '../content/report';
import { fitting, textSize } from './text-limits';
import { categoryMark, nameList, section, speciesName, table } from './elements';

/** In characters. */
const ROOM_FOR_NAMES = 200;

const someOf = (labels: readonly string[]): Content =>
  nameList(
    speciesName,
    fitting(labels, ROOM_FOR_NAMES, (label) => textSize(label) + 2),
    labels.length,
  );

function categoryTable(
  { species, sites }: Report,
  { table: key, unassessed = 'VU' }: RedListSettings,
): Markup {
  const rows = [...(Object.keys(CATEGORY_MARKS) as Category[]), undefined]
    .map((category) => ({ category, members: species.filter((one) => one.category === category) }))
    .filter(({ members }) => members.length > 0);
  const chance = (category: Category | undefined): string => {
    if (category === 'EX') return '100%';
    const risk = riskOf(category) ?? unassessed;
    const percent = `${Number((100 * Number(EXTINCTION[key][risk])).toPrecision(3))}%`;
    return risk === category ? percent : `as ${risk}, ${percent}`;
  };
  return table(
    rows,
    [
      { heading: '', kind: 'rank', cell: ({ category }) => categoryMark(category) },
      { heading: 'Category', cell: ({ category }) => (category ? CATEGORY_NAMES[category] : 'No category') },
      { heading: 'Chance of extinction', kind: 'number', cell: ({ category }) => chance(category) },
      { heading: 'Species', kind: 'number', cell: ({ members }) => formatCount(members.length) },
      {
        heading: sites ? 'In the chosen sites' : 'Chosen',
        kind: 'number',
        cell: ({ members }) => formatCount(members.filter(({ chosen }) => chosen).length),
      },
    ],
    'even',
  );
}

function againstList(report: Report): Content {
  const { topOfList, solution, speciesModel } = report;
  if (topOfList === undefined || solution.chosen.length === 0) return undefined;
  const { gain, missed, score } = topOfList;
  const labels = missed.map((one) => speciesModel.given.species[one]);
  const own = `The same budget, spent from the top of the EDGE2 list, ${report.averted ? 'averts' : 'keeps'} ${leadingShare(report, score)}`;
  let verdict: Content = [
    `${own}. This set saves ${scoreText(report, gain)} more. A list scores each species alone, whatever else is protected and whatever it costs; here it passes over `,
    someOf(labels),
    '.',
  ];
  if (gain === 0) verdict = `${own}: here the list does as well as this set.`;
  if (gain < 0)
    verdict = `${own}, which beats this unproved set by ${formatGap(-gain / score)} of its score.`;
  return markup`<p><strong>Against the EDGE2 list.</strong> ${verdict}</p>\n`;
}

function stability({ species }: Report): Content {
  const chosen = species.filter((one) => one.stability !== undefined);
  if (chosen.length === 0) return undefined;
  const having = (verdict: string): typeof chosen =>
    chosen.filter((one) => one.stability?.verdict === verdict);
  const [stable, unknown] = [having('stable').length, having('unknown').length];
  const groups = new Map<string, string[]>();
  for (const { name, stability: own } of having('unstable')) {
    const tables = listOf(own?.droppedBy.map((one) => one.toUpperCase()) ?? []);
    (groups.get(tables) ?? groups.set(tables, []).get(tables))?.push(name);
  }
  const subject =
    stable === chosen.length
      ? 'Every chosen species stays'
      : `${formatCount(stable)} of the ${countOf(chosen.length, 'chosen species')} ${stable === 1 ? 'stays' : 'stay'}`;
  return markup`<p><strong>Under other chances.</strong> ${subject} chosen under all four tables that turn categories into chances (EDGE2, IUCN50, IUCN100 and IUCN500).${unknown > 0 && ` For ${formatCount(unknown)} it was not settled in time.`}${[...groups].map(([tables, labels]) => [` Dropped under ${tables}: `, someOf(labels), '.'])}</p>\n`;
}

export function redListSection(report: Report): Content {
  const { redList } = report.study;
  if (redList === undefined) return undefined;
  return section(
    'Risk of extinction',
    false,
    markup`<div class="whole">${categoryTable(report, redList)}</div>`,
    againstList(report),
    stability(report),
  );
}
