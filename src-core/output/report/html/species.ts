import { toNumber } from '../../../base/arithmetic/numeral';
import { formatAmount, formatCount, formatNumber } from '../../../base/words/numbers';
import { markup, type Content, type Markup } from '../../figure/markup';
import { leadingShare, traitsInUse } from '../content/prose';
import type { Report } from '../content/report';
import type { SpeciesResult } from '../content/species-results';
import { fitting } from './text-limits';
import {
  aligned,
  categoryMark,
  lead,
  restNote,
  scoreColumn,
  section,
  speciesName,
  table,
  type Column,
} from './elements';
import { describeTies, ifExcluded, rowSize } from './replacement';

/** In characters: about two pages. */
export const ROOM_FOR_CHOSEN = 3600;
export const SHORT_TABLE = 12;

/** The name, and those data of a species that bear on the answer. */
export function traitColumns({
  speciesModel,
  problem,
  sites,
  study,
  assumptions,
}: Report): (Column<SpeciesResult> | false)[] {
  const used = traitsInUse(speciesModel);
  const hasGap = assumptions.some(({ code }) => code === 'missing-costs');
  const priced = new Set(study.species.flatMap(({ name, cost }) => (cost === undefined ? [] : name)));
  const costCell = ({ name, cost, status }: SpeciesResult): string => {
    if (!hasGap || priced.has(name)) return formatAmount(cost);
    return status === 'exclude' ? 'missing' : `assumed ${formatAmount(cost)}`;
  };
  const chance = (heading: string, field: 'survival' | 'baseline'): Column<SpeciesResult> => ({
    heading,
    kind: 'number',
    cell: (row) => formatNumber(toNumber(row[field]), 3),
  });
  const hasOwnBaselines = study.species.some(({ baseline }) => baseline !== undefined);
  return [
    {
      heading: 'Species',
      kind: 'name',
      cell: ({ name, status }) => [speciesName(name), status === 'exclude' && ' (excluded)'],
    },
    used.category && { heading: 'Red List', kind: 'rank', cell: ({ category }) => categoryMark(category) },
    !sites && problem.budget.kind === 'money' && { heading: 'Cost', kind: 'number', cell: costCell },
    used.survival && chance('Survival', 'survival'),
    used.baseline && (!study.redList || hasOwnBaselines) && chance('Baseline', 'baseline'),
  ];
}

/** The share reached by each row together with those above it. */
export function soFarColumn<Row extends { adds?: number }>(
  report: Report,
  rows: readonly Row[],
): Column<Row> {
  let sum = report.unprotected;
  const sums = new Map(rows.map((row) => [row, (sum += row.adds ?? 0)]));
  return {
    heading: `${report.averted ? 'Averted' : 'Kept'} so\u00a0far`,
    kind: 'number',
    cell: (row) => row.adds !== undefined && aligned(leadingShare(report, sums.get(row) ?? 0)),
  };
}

export function chosenTable(report: Report, from: number, to?: number): Markup {
  const chosen = report.species.filter((species) => species.chosen);
  const place = new Map(chosen.map((one, i) => [one, i + 1]));
  const rows = chosen.slice(from, to);
  const named: (Column<SpeciesResult> | false)[] = [
    { heading: '', kind: 'rank', cell: (row) => formatCount(place.get(row) ?? 0) },
    ...traitColumns(report),
  ];
  if (chosen[0].adds === undefined) return table(rows, named);
  return table(rows, [
    ...named,
    report.ranking !== undefined && {
      heading: 'EDGE2 rank',
      kind: 'number',
      cell: ({ ranking }) => ranking?.rank,
    },
    scoreColumn('Adds', report.study.unit, rows, ({ adds }) => adds),
    soFarColumn(report, chosen),
    {
      heading: 'If it is excluded',
      kind: 'prose',
      cell: ({ replacement }) => ifExcluded(report, replacement),
    },
  ]);
}

/** How many of the chosen species the body of the report lists. */
export function countListed(report: Report): number {
  const chosen = report.species.filter((species) => species.chosen);
  return fitting(chosen, ROOM_FOR_CHOSEN, ({ name, replacement }) => rowSize(report, name, replacement))
    .length;
}

export function chosenSection(report: Report): Content {
  const chosen = report.species.filter((species) => species.chosen);
  if (chosen.length === 0) return undefined;
  const listed = countListed(report);
  const list = [chosenTable(report, 0, listed), restNote(report, listed, chosen.length)];
  if (chosen[0].adds === undefined) return section('The chosen species', listed <= SHORT_TABLE, list);
  return section(
    'The chosen species',
    listed <= SHORT_TABLE,
    markup`<p class="lead">${describeTies(report, chosen)}</p>`,
    lead(
      'Each is listed with what it adds to those above it, and with what happens if it is excluded and ',
      'the rest are chosen again. Two substitutions that are each harmless may not be so together.',
    ),
    list,
  );
}
