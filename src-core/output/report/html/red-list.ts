import { listOf } from '../../../base/words/words';
import { namesOf } from '../../../model/problem';
import {
  CATEGORY_NAMES,
  EXTINCTION,
  riskOf,
  type Category,
  type RedListSettings,
} from '../../../model/red-list';
import { markup, type Content, type Markup } from '../../figure/markup';
import { CATEGORY_MARKS } from '../../figure/palette';
import { describeStability, describeTopOfList } from '../../wording/red-list';
import { securedWord } from '../../wording/targets';
import type { Report } from '../content/report';
import { categoryMark, countColumn, nameList, section, speciesName, table } from './elements';
import { fitting, textSize } from './text-limits';

/** The characters that one list of names may take. */
const ROOM_FOR_NAMES = 200;

const someOf = (labels: readonly string[]): Content =>
  nameList(
    speciesName,
    fitting(labels, ROOM_FOR_NAMES, (label) => textSize(label) + 2),
    labels.length,
  );

function categoryTable(
  { species, noun, targets }: Report,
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
      countColumn('Species', ({ members }) => members.length),
      countColumn(
        securedWord(noun, { targets }),
        ({ members }) => members.filter(({ chosen }) => chosen).length,
      ),
    ],
    'even',
  );
}

function againstList({ topOfList, chosen, speciesModel }: Report): Content {
  if (topOfList === undefined || chosen.length === 0) return undefined;
  const passedOver = topOfList.gain > 0 && [
    ' A list scores each species alone, whatever else is protected and whatever it costs; here it passes over ',
    someOf(namesOf(speciesModel, topOfList.missed)),
    '.',
  ];
  return markup`<p><strong>Against the EDGE2 list.</strong> ${describeTopOfList(topOfList)}${passedOver}</p>\n`;
}

function stability({ species }: Report): Content {
  const rows = species.flatMap((one) => one.stability ?? []);
  if (rows.length === 0) return undefined;
  const droppedUnder = new Map<string, string[]>();
  for (const { name, stability: own } of species) {
    if (own?.verdict !== 'unstable') continue;
    const tables = listOf(own.droppedBy.map((table) => table.toUpperCase()));
    droppedUnder.set(tables, [...(droppedUnder.get(tables) ?? []), name]);
  }
  return markup`<p><strong>Under other chances.</strong> ${describeStability(rows)} These are EDGE2, IUCN50, IUCN100 and IUCN500.${[...droppedUnder].map(([tables, labels]) => [` Dropped under ${tables}: `, someOf(labels), '.'])}</p>\n`;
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
