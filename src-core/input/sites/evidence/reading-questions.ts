import type { SiteQuestion } from '../../../model/site-options';
import { nameOfColumn } from '../../tables/body';
import { rankOf } from '../records/headings';
import { statedColumns } from '../records/options';
import { answerWithReading, MOST_OFFERS, roleFlags } from './answers';
import { countDistinct, follows, holdsAmounts, isScattered, type ColumnFacts } from './column-facts';
import { findAxes } from './find-axes';
import { isMatrix, LAYOUT_DESCRIPTIONS, sitesOfRows, type Plan } from './plan';
import { CLOSE, scoreReadings, type ScoredReading } from './score-readings';

// Where another layout or column of sites is nearly as likely.

/** Whether another column of sites, in the same layout, would give other sites or may be their real names. */
function isRivalColumn(other: ColumnFacts, chosen: ColumnFacts, plan: Plan, lead: number): boolean {
  const { cells, kind, heading, column } = other;
  const isHeaded = rankOf(chosen.heading, 'site') < Infinity;
  // Row numbers with no heading come just before the names of sites. Further from those, they may be the names.
  if (column === 0 && !isHeaded && (heading === '' ? chosen.column > 1 : lead <= CLOSE)) return true;
  if (lead > CLOSE) return false;
  const sites = sitesOfRows(plan);
  // The codes and the names of countries differ in a spelling or two.
  const areAlike = countDistinct(cells, sites) <= 1.1 * Math.min(countDistinct(cells), countDistinct(sites));
  if (isHeaded && rankOf(heading, 'site') < Infinity && areAlike) return false;
  const isSame = follows(cells, sites) && follows(sites, cells);
  // Numbers that part the rows as the names do may be altitudes.
  return !isSame || isScattered(chosen) || (kind === 'words' && lead < 1 && holdsAmounts(chosen));
}

/** `keys` are the columns that another question is about. */
export function askAboutReading(plan: Plan, keys: readonly ColumnFacts[]): SiteQuestion[] {
  const { body, layout, columns, evidence } = plan;
  if (layout === 'points' || plan.siteParts.length > 0) return [];
  const readings = scoreReadings(evidence);
  const own = readings.find((one) => one.layout === layout && one.site === columns.site);
  if (own === undefined) return [];
  const isRival = ({ layout: other, site, score }: ScoredReading): boolean => {
    const lead = own.score - score;
    if ((other === layout && site === columns.site) || keys.some(({ column }) => column === site))
      return false;
    if (site !== undefined && site === columns.occurrence) return false;
    if (site === undefined) return other === 'species-in-rows' && lead <= CLOSE;
    if (other !== layout || columns.site === undefined) return lead <= CLOSE;
    if (layout === 'list' && lead > CLOSE) return false;
    return isRivalColumn(evidence.factsOf(site), evidence.factsOf(columns.site), plan, lead);
  };
  const others = readings.filter(isRival).slice(0, MOST_OFFERS);
  if (others.length === 0) return [];
  const describe = (one: ScoredReading): string =>
    one.site === undefined ? LAYOUT_DESCRIPTIONS[one.layout] : `sites from ${nameOfColumn(body, one.site)}`;
  const isOfLayout = others.some((one) => isMatrix(one.layout) !== isMatrix(layout));
  return [
    {
      code: isOfLayout ? 'rival-layout' : 'rival-site-column',
      topic: isOfLayout && columns.site === undefined ? 'layout' : 'site',
      message: `The table is read as ${describe(own)}, but could also be read as ${others.map(describe).join(', or as ')}.`,
      answers: others.map((one) => answerWithReading(`Read as ${describe(one)}`, one, plan)),
      keepFlags:
        columns.site === undefined ? ['--site-layout', layout] : roleFlags(body, 'site', columns.site),
    },
  ];
}

/** Where sites come from a column with an unknown heading, though two others may be the coordinates of each record. */
export function askAboutUnreadAxes(plan: Plan): SiteQuestion[] {
  const { body, layout, columns, evidence } = plan;
  if (layout !== 'list' || columns.site === undefined || evidence.found.site !== undefined) return [];
  const axes = findAxes(evidence);
  if (axes === undefined || follows(evidence.factsOf(axes.x).cells, sitesOfRows(plan))) return [];
  const asPoints = answerWithReading('Read as point records', { layout: 'points' }, plan);
  const answer = {
    ...asPoints,
    change: { ...asPoints.change, columns: axes, confirmed: ['x'] },
    flags: [...roleFlags(body, 'x', axes.x), ...roleFlags(body, 'y', axes.y)],
  };
  return [
    {
      code: 'rival-layout',
      topic: 'site',
      message: `Sites are read from ${nameOfColumn(body, columns.site)}, but ${nameOfColumn(body, axes.y)} and ${nameOfColumn(body, axes.x)} may be the latitude and longitude of each record.`,
      answers: [answer],
      keepFlags: roleFlags(body, 'site', columns.site),
    },
  ];
}

/** Where only their values say that two columns are coordinates, and which is which. */
export function askAboutAxes({ body, layout, columns, evidence }: Plan): SiteQuestion[] {
  const { x, y } = columns;
  if (layout !== 'points' || x === undefined || y === undefined || rankOf(body.headings[x], 'x') < Infinity)
    return [];
  const guessed = findAxes(evidence);
  if (guessed?.x !== x || guessed.y !== y) return [];
  const swap = {
    label: 'Swap them',
    change: { columns: statedColumns({ ...columns, x: y, y: x }), confirmed: ['x'] },
    flags: [...roleFlags(body, 'x', y), ...roleFlags(body, 'y', x)],
  };
  return [
    {
      code: 'guessed-coordinates',
      topic: 'x',
      message: `By their values, ${nameOfColumn(body, y)} is read as latitude and ${nameOfColumn(body, x)} as longitude.`,
      answers: [swap],
      keepFlags: [...roleFlags(body, 'x', x), ...roleFlags(body, 'y', y)],
    },
  ];
}
