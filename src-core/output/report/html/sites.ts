import { formatAmount, formatCount, formatNumber } from '../../../base/words/numbers';
import { markup, type Content, type Markup } from '../../figure/markup';
import { leadingShare, scoreText } from '../content/prose';
import type { Report } from '../content/report';
import type { SiteResult, SiteResults } from '../content/site-results';
import { fitting, textSize } from './text-limits';
import {
  categoryMark,
  lead,
  nameList,
  plainName,
  restNote,
  scoreColumn,
  section,
  speciesName,
  table,
  type Column,
} from './elements';
import { describeTies, ifExcluded, rowSize } from './replacement';
import { ROOM_FOR_CHOSEN, SHORT_TABLE, soFarColumn } from './species';

/** In characters: for the species of one site. */
const ROOM_FOR_NAMES = 130;
const MOST_WITH_SPECIES = 12;

function siteColumns({ model, chosen }: SiteResults): Column<SiteResult>[] {
  const areShort = chosen.every(({ site }) => textSize(model.sites[site].name) <= 14);
  const place = new Map(chosen.map((one, i) => [one, i + 1]));
  return [
    { heading: '', kind: 'rank', cell: (row) => formatCount(place.get(row) ?? 0) },
    {
      heading: 'Site',
      kind: areShort ? 'site' : 'name',
      cell: ({ site }) => plainName(model.sites[site].name),
    },
  ];
}

export function sitesTable(report: Report, sites: SiteResults, from: number, to?: number): Markup {
  const { model, chosen, scores } = sites;
  const rows = chosen.slice(from, to);
  return table(rows, [
    ...siteColumns(sites),
    report.problem.budget.kind === 'money' && {
      heading: 'Cost',
      kind: 'number',
      cell: ({ site }) => formatAmount(model.traits[site].cost),
    },
    {
      heading: model.occurrences.presence ? 'Species expected' : 'Species',
      kind: 'number',
      cell: ({ site }) => formatNumber(scores.richness[site], 3),
    },
    { heading: 'Only here', kind: 'number', cell: ({ onlyHere }) => formatCount(onlyHere.length) },
    scoreColumn('Adds', report.study.unit, rows, ({ adds }) => adds),
    soFarColumn(report, chosen),
    {
      heading: 'If it cannot be had',
      kind: 'prose',
      cell: ({ replacement }) => ifExcluded(report, replacement),
    },
  ]);
}

export function countSitesListed(report: Report, { model, chosen }: SiteResults): number {
  const size = ({ site, replacement }: SiteResult): number =>
    rowSize(report, model.sites[site].name, replacement);
  return fitting(chosen, ROOM_FOR_CHOSEN / 2, size).length;
}

export function sitesSection(report: Report, sites: SiteResults): Content {
  const { chosen, reachable } = sites;
  if (chosen.length === 0) return undefined;
  const listed = countSitesListed(report, sites);
  const reach = report.averted
    ? `avert ${leadingShare(report, reachable)} of the expected loss`
    : `keep ${leadingShare(report, reachable)} of the diversity (${scoreText(report, reachable)})`;
  return section(
    'The chosen sites',
    listed <= SHORT_TABLE,
    markup`<p class="lead">${describeTies(report, chosen)} All the sites that may be chosen would together ${reach}. The best set for a larger budget may drop some of these.</p>`,
    lead(
      'Each is listed with the species that no other chosen site protects (“only here”), with what it adds to those ',
      'above it, and with what happens if it cannot be had and the rest are chosen again.',
    ),
    sitesTable(report, sites, 0, listed),
    restNote(report, listed, chosen.length),
  );
}

/** The species that depend on one chosen site, those most at risk first. */
export function onlyHereTable(
  report: Report,
  sites: SiteResults,
  rows: readonly SiteResult[],
  room: number,
): Markup {
  const { baseline, traits, given } = report.speciesModel;
  const names = ({ onlyHere }: SiteResult): Content => {
    const byRisk = [...onlyHere].sort((a, b) => baseline[a] - baseline[b]);
    const shown = fitting(
      byRisk,
      room,
      (one) => textSize(given.species[one]) + (traits[one].category ? 7 : 2),
    );
    const categories = new Map(shown.map((one) => [given.species[one], traits[one].category]));
    const marked = (label: string): Markup =>
      markup`${speciesName(label)}${categories.get(label) && ['\u00a0', categoryMark(categories.get(label))]}`;
    return nameList(marked, [...categories.keys()], onlyHere.length);
  };
  return table(rows, [
    ...siteColumns(sites),
    { heading: 'Species that no other chosen site protects', cell: names },
  ]);
}

export function onlyHereSection(report: Report, sites: SiteResults): Content {
  const rows = sites.chosen.filter(({ onlyHere }) => onlyHere.length > 0);
  if (rows.length === 0) return undefined;
  const listed = rows.slice(0, MOST_WITH_SPECIES);
  return section(
    'Species that depend on one site',
    listed.length <= SHORT_TABLE / 2,
    report.unprotected > 0 && lead('Those most at risk come first.'),
    onlyHereTable(report, sites, listed, ROOM_FOR_NAMES),
    restNote(report, listed.length, rows.length),
  );
}
