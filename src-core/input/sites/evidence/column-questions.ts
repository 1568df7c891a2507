import { listed, quoted } from '../../../base/words/quoting';
import { capitalise } from '../../../base/words/words';
import type { OccurrenceOptions, SiteQuestion } from '../../../model/site-options';
import { nameOfColumn } from '../../tables/body';
import { rankOf } from '../records/headings';
import { statedColumns } from '../records/options';
import {
  countDistinct,
  follows,
  holdsAmounts,
  isScattered,
  MOST_COLUMNS,
  type ColumnFacts,
} from './column-facts';
import { absentShare, measurementColumns } from './matrix-edges';
import {
  freeColumns,
  hasFixedColumns,
  hasNoHeader,
  isMatrix,
  LAYOUT_DESCRIPTIONS,
  matrixColumns,
  type Plan,
} from './plan';
import { isZeroFilled, secondKeys, sitesOfRows, unreadAbsences } from './record-columns';
import { CLOSE, scoreReadings, type ScoredReading } from './score-readings';

// Where another use of a column is nearly as likely, and would change the answer.

const MOST_OFFERS = 3;

const NO_HEADER: SiteQuestion = {
  code: 'doubtful-header',
  topic: 'header',
  message: 'No row is read as headings, so the use of every column is a guess.',
  answers: [],
};

/** The change that makes a reading the one in use. Its other columns are guessed again. */
export const changeTo = ({ layout, site }: Omit<ScoredReading, 'score'>): OccurrenceOptions => ({
  layout,
  columns: site === undefined ? undefined : { site },
  ignored: undefined,
  siteParts: undefined,
  fillDown: undefined,
  confirmed: ['layout', 'site'],
});

function askAboutReading(plan: Plan, keys: readonly ColumnFacts[]): SiteQuestion[] {
  const { body, layout, columns, evidence } = plan;
  if (layout === 'points' || plan.siteParts.length > 0) return [];
  const readings = scoreReadings(evidence);
  const own = readings.find((one) => one.layout === layout && one.site === columns.site);
  if (own === undefined) return [];
  const sites = sitesOfRows(plan);
  const isSame = (cells: readonly string[]): boolean => follows(cells, sites) && follows(sites, cells);
  const rivals = readings.filter(({ layout: other, site, score }) => {
    if (score < own.score - CLOSE || (other === layout && site === columns.site)) return false;
    if (site === undefined) return other === 'species-in-rows';
    const { cells, kind } = evidence.factsOf(site);
    if (other !== layout || columns.site === undefined) return true;
    // Numbers that part the rows as the names do may be altitudes.
    const chosen = evidence.factsOf(columns.site);
    // The codes and the names of countries differ in a spelling or two.
    const areHeaded = [chosen.heading, body.headings[site]].every(
      (heading) => rankOf(heading, 'site') < Infinity,
    );
    if (site === 0 && body.headings[0] !== '' && rankOf(chosen.heading, 'site') === Infinity) return true;
    if (
      areHeaded &&
      countDistinct(cells, sites) <= 1.1 * Math.min(countDistinct(cells), countDistinct(sites))
    )
      return false;
    return (
      !isSame(cells) ||
      isScattered(chosen) ||
      (kind === 'words' && score > own.score - 1 && holdsAmounts(chosen))
    );
  });
  const others = rivals
    .filter(({ site }) => !keys.some(({ column }) => column === site))
    .slice(0, MOST_OFFERS);
  if (others.length === 0) return [];
  const describe = (one: ScoredReading): string =>
    one.site === undefined ? LAYOUT_DESCRIPTIONS[one.layout] : `sites from ${nameOfColumn(body, one.site)}`;
  const isOfLayout = others.some((one) => isMatrix(one.layout) !== isMatrix(layout));
  return [
    {
      code: isOfLayout ? 'rival-layout' : 'rival-site-column',
      topic: isOfLayout && columns.site === undefined ? 'layout' : 'site',
      message: `The table is read as ${describe(own)}, but could also be read as ${others.map(describe).join(', or as ')}.`,
      answers: others.map((one) => ({ label: `Read as ${describe(one)}`, change: changeTo(one) })),
    },
  ];
}

function askAboutKey(
  { column }: ColumnFacts,
  { body, layout, columns, siteParts, ignored }: Plan,
): SiteQuestion {
  const key = nameOfColumn(body, column);
  const site = nameOfColumn(body, columns.site ?? 0);
  const [first, ...rest] = [column, columns.site ?? 0, ...siteParts].sort((a, b) => a - b);
  const together = {
    columns: statedColumns({ ...columns, site: first }),
    siteParts: rest,
    ignored: ignored.filter((other) => other !== column),
    ...(layout === 'points' && { group: first }),
  };
  return {
    code: 'second-site-key',
    topic: `column ${column}`,
    message: `The same ${site} comes under more than one ${key}, and is read as one site. If these are different places, name sites by both columns.`,
    answers: [
      { label: 'Name sites by both', change: together },
      ...(layout === 'points'
        ? []
        : [{ label: `Name sites by ${key}`, change: changeTo({ layout, site: column }) }]),
    ],
  };
}

function askAboutAbsences(plan: Plan): SiteQuestion[] {
  const { body, columns, evidence } = plan;
  const zeros = ({ kind }: ColumnFacts): string => (kind === 'ticks' ? 'yes and no' : 'zeros');
  const unread = unreadAbsences(plan)
    .slice(0, MOST_OFFERS)
    .map((facts): SiteQuestion => {
      const role = facts.kind === 'ticks' || columns.amount !== undefined ? 'occurrence' : 'amount';
      const change = { columns: statedColumns({ ...columns, [role]: facts.column }) };
      return {
        code: 'unread-absences',
        topic: `column ${facts.column}`,
        message: `${capitalise(nameOfColumn(body, facts.column))} holds ${zeros(facts)} and is not read. If it marks absences, they now count as present.`,
        answers: [{ label: 'Read it as presence', change: { ...change, confirmed: ['amount'] } }],
      };
    });
  const { amount } = columns;
  if (amount === undefined || plan.layout === 'phylocom' || amount >= body.headings.length) return unread;
  const facts = evidence.factsOf(amount);
  if (!facts.hasZeros || rankOf(facts.heading, 'amount') < Infinity || isZeroFilled(plan)) return unread;
  const guessed: SiteQuestion = {
    code: 'guessed-amounts',
    topic: 'amount',
    message: `${capitalise(nameOfColumn(body, amount))} is read as the amount, so its ${facts.kind === 'ticks' ? 'noes' : 'zeros'} are absences.`,
    answers: [
      {
        label: 'Do not read it',
        change: {
          columns: statedColumns({ ...columns, amount: undefined }),
          ignored: [...plan.ignored, amount],
        },
      },
    ],
  };
  return [guessed, ...unread];
}

/** RoleColumns that are taken for sites though they differ from the rest, or left out though they hold amounts. */
function askAboutMatrix(plan: Plan, confirmed: readonly string[]): SiteQuestion[] {
  const { body, ignored, evidence } = plan;
  const names = (columns: number[]): string => listed(columns, (column) => nameOfColumn(body, column));
  const isSettled = (column: number): boolean => confirmed.includes(`column ${column}`);
  const questions: SiteQuestion[] = [];
  const unheaded = [...body.headings.keys()].filter((column) => {
    if (column === 0 || body.headings[column] !== '' || Object.values(plan.columns).includes(column))
      return false;
    const facts = evidence.factsOf(column);
    return holdsAmounts(facts) && facts.kind !== 'empty';
  });
  if (unheaded.length > 0) {
    const message = `Amounts with no heading above them are not read: ${names(unheaded)}. Check which row is the header.`;
    questions.push({ code: 'doubtful-header', topic: 'header', message, answers: [] });
  }
  if (plan.layout !== 'species-in-rows') return questions;
  const isCoded = (column: number): boolean => {
    const facts = evidence.factsOf(column);
    return (
      facts.kind === 'words' && absentShare(facts) > 0.2 && facts.values.every(({ length }) => length < 3)
    );
  };
  const measured = [...measurementColumns(plan), ...ignored.filter(isCoded)].filter(
    (column) => ignored.includes(column) && !isSettled(column),
  );
  if (measured.length > 0) {
    const change = { ignored: ignored.filter((column) => !measured.includes(column)) };
    const message = `Taken to describe the species, and not read as sites: ${names(measured)}.`;
    questions.push({
      code: 'measurement-columns',
      topic: 'measurements',
      message,
      answers: [{ label: 'Read as sites', change }],
    });
  }
  const sites = matrixColumns(plan);
  const headings = sites.map((column) => body.headings[column]);
  const unnumbered = sites.filter((column) => !/\d/.test(body.headings[column]));
  if (unnumbered.length > 0 && sites.length - unnumbered.length >= Math.max(3, unnumbered.length)) {
    const message = `Read as sites, though the other sites are numbered: ${names(unnumbered)}.`;
    const answers = [{ label: 'Leave out', change: { ignored: [...ignored, ...unnumbered] } }];
    questions.push({ code: 'odd-sites', topic: 'unnumbered', message, answers });
  }
  if (countDistinct(headings) < headings.length) {
    const repeated = headings.find((heading, at) => headings.indexOf(heading) < at) ?? '';
    const message = `Several columns are headed ${quoted(repeated)}, and are read as one site. If they are different places, another row may name them.`;
    questions.push({ code: 'doubtful-header', topic: 'header', message, answers: [] });
  }
  return questions;
}

function askAboutBlankSites({ layout, columns, fillDown, body, evidence }: Plan): SiteQuestion[] {
  if (layout !== 'list' || fillDown || columns.site === undefined) return [];
  if (evidence.factsOf(columns.site).blankShare < 0.25 || evidence.profiles.length > 0) return [];
  const message = `Many rows are blank under ${nameOfColumn(body, columns.site)}, and are left out.`;
  const answers = [{ label: 'Use the site above', change: { fillDown: true } }];
  return [{ code: 'blank-sites', topic: 'blanks', message, answers }];
}

export function askAboutColumns(plan: Plan, confirmed: readonly string[] = []): SiteQuestion[] {
  const { body, layout, columns, ignored, evidence } = plan;
  if (hasFixedColumns(evidence) && (layout === 'points' || columns.site === evidence.found.site)) return [];
  const unread =
    layout === 'sites-in-rows'
      ? [...ignored, ...matrixColumns(plan).filter((column) => !evidence.isName(body.headings[column]))]
      : freeColumns(plan);
  const isKeyed =
    columns.site !== undefined && columns.site !== body.table.siteColumn && layout !== 'sites-in-cell';
  const keys = isKeyed
    ? secondKeys(
        plan,
        unread.slice(0, MOST_COLUMNS).filter((column) => !confirmed.includes(`column ${column}`)),
      ).slice(0, MOST_OFFERS)
    : [];
  const hasRecords = layout === 'list' || layout === 'points';
  return [
    ...askAboutReading(plan, keys),
    ...keys.map((facts) => askAboutKey(facts, plan)),
    ...(hasRecords ? askAboutAbsences(plan) : []),
    ...(isMatrix(layout) ? askAboutMatrix(plan, confirmed) : []),
    ...askAboutBlankSites(plan),
    ...(hasNoHeader(body) && body.headings.length > 3 ? [NO_HEADER] : []),
  ];
}
