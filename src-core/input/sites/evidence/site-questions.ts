import { listed, quoted } from '../../../base/words/quoting';
import type { SiteQuestion } from '../../../model/site-options';
import { textOf } from '../../tables/sheet';
import { rankOf } from '../records/headings';
import { looksLikeBinomial } from '../records/likely-names';
import { siteKeyOf, type NamedOccurrences, type Records } from '../records/records';
import { answerLeavingOut } from './answers';
import { looksLikeDate } from './column-facts';
import { isMatrix, matrixColumns, type Plan } from './plan';
import { isSiteHeading } from './score-readings';

// Where the sites that were read do not look like sites.

const SAMPLE_SITES = 200;

function askAboutNames({ evidence, columns, body }: Plan, names: readonly string[]): SiteQuestion[] {
  const sample = names.slice(0, SAMPLE_SITES);
  const isPlainlyHeaded = rankOf(body.headings[columns.site ?? -1] ?? '', 'site') === 0;
  const isHeading = (name: string): boolean =>
    isSiteHeading(name) ||
    (name.length > 3 && (['species', 'amount'] as const).some((role) => rankOf(name, role) < Infinity));
  const isSpecies = (name: string): boolean =>
    evidence.isName !== looksLikeBinomial && /\D/.test(name) && evidence.isName(name);
  // Plots may be numbered from 2001.
  const isDate = (name: string): boolean => looksLikeDate(name) && !(isPlainlyHeaded && /^\d+$/.test(name));
  const looks: [what: string, found: string[], least: number][] = [
    ['dates', sample.filter(isDate), sample.length / 2],
    ['species', sample.filter(isSpecies), sample.length / 2],
    ['headings', sample.filter(isHeading), 0],
  ];
  return looks
    .filter(([, found, least]) => found.length > least)
    .map(([what, found]) => ({
      code: 'doubtful-sites',
      topic: what,
      message: `Some sites look like ${what}: ${listed(found, quoted)}. Check how the table is read.`,
      answers: [],
    }));
}

/** The sites of a matrix that hold every species, in amounts unlike the others': totals, means or traits. */
function findOddSites({ evidence }: Plan, records: Records): string[] {
  const { siteOf, speciesOf, amounts, sites, species } = records;
  const isTip = species.names.map((name) => evidence.isName(name));
  const tallies = sites.names.map(() => ({ count: 0, sum: 0, largest: 0, hasDecimals: false }));
  const present = new Set<number>();
  siteOf.forEach((site, record) => {
    if (!isTip[speciesOf[record]]) return;
    present.add(speciesOf[record]);
    tallies[site].count++;
    tallies[site].sum += amounts[record];
    tallies[site].largest = Math.max(tallies[site].largest, amounts[record]);
    tallies[site].hasDecimals ||= !Number.isInteger(amounts[record]);
  });
  const others = tallies.filter(({ count }) => count < present.size);
  if (present.size < 2 || tallies.length < 3) return [];
  const total = tallies.reduce((sum, tally) => sum + tally.sum, 0);
  const medianCount = tallies.map(({ count }) => count).sort((a, b) => a - b)[(tallies.length - 1) >> 1];
  const largest = others.reduce((most, tally) => Math.max(most, tally.largest), 0);
  const haveDecimals = others.some(({ hasDecimals }) => hasDecimals);
  const areSparse = present.size >= 5 && medianCount <= 0.75 * present.size;
  return sites.names.filter((_, site) => {
    const own = tallies[site];
    // Among a few species, only an exact sum or counts beside ticks stand out.
    if (present.size < 4)
      return (
        own.count >= present.size &&
        own.largest > 1 &&
        (2 * own.sum === total || (largest === 1 && own.largest > 3))
      );
    const isLarger = own.largest > 1 && 2 * own.sum >= total;
    const isUnlike =
      isLarger || (others.length > 1 && (own.largest > largest || (own.hasDecimals && !haveDecimals)));
    return own.count >= present.size && (isUnlike || (areSparse && (own.largest > 1 || own.hasDecimals)));
  });
}

function askAboutOddSites(plan: Plan, records: Records): SiteQuestion[] {
  const odd = isMatrix(plan.layout) && records.presence === 'any' ? findOddSites(plan, records) : [];
  if (odd.length === 0) return [];
  const { body, columns } = plan;
  const lines = body.rows.filter((row) => odd.includes(textOf(row, columns.site))).map(({ line }) => line);
  const oddColumns = matrixColumns(plan).filter((column) => odd.includes(body.headings[column]));
  const isInRows = plan.layout === 'sites-in-rows';
  const withoutRows = {
    label: `Leave ${odd.length > 1 ? 'them' : 'it'} out`,
    change: { skippedLines: [...body.skippedLines, ...lines] },
    flags: ['--site-skip-row', lines.join(',')],
  };
  return [
    {
      code: 'odd-sites',
      topic: 'totals',
      message: `Read as sites, though holding every species as a total or a trait would: ${listed(odd, quoted)}.`,
      answers:
        (isInRows ? lines : oddColumns).length === 0
          ? []
          : [isInRows ? withoutRows : answerLeavingOut(oddColumns, plan)],
    },
  ];
}

function askAboutAlikeSites(names: readonly string[]): SiteQuestion[] {
  const firstOfKey = new Map<string, string>();
  const alike = new Set<string>();
  for (const name of names) {
    const key = siteKeyOf(name);
    const first = firstOfKey.get(key);
    if (first === undefined) firstOfKey.set(key, name);
    else alike.add(first).add(name);
  }
  if (alike.size === 0) return [];
  return [
    {
      code: 'alike-sites',
      topic: 'alike',
      message: `Read as different sites, though they differ only in case, spacing or a full stop: ${listed([...alike], quoted, 4)}.`,
      answers: [{ label: 'Join them', change: { joinAlike: true }, flags: ['--site-join-alike', 'yes'] }],
      keepFlags: ['--site-join-alike', 'no'],
    },
  ];
}

export function askAboutSites(
  plan: Plan,
  records: Records,
  { start, name }: NamedOccurrences,
): SiteQuestion[] {
  const { names } = records.sites;
  const isGridded = plan.layout === 'points' && plan.columns.site === undefined;
  const speciesCount = start[1] - start[0];
  const areAllFull =
    records.presence === 'any' &&
    speciesCount > 2 &&
    names.every((_, site) => start[site + 1] - start[site] === speciesCount) &&
    new Set(name).size === speciesCount;
  const ask = (code: string, message: string): SiteQuestion[] => [
    { code, topic: code, message, answers: [] },
  ];
  if (names.length === 1)
    return ask(
      'single-site',
      `There is only one site, ${quoted(names[0])}, and so nothing to choose between.`,
    );
  return [
    ...(isGridded ? [] : [...askAboutNames(plan, names), ...askAboutAlikeSites(names)]),
    ...askAboutOddSites(plan, records),
    ...(areAllFull
      ? ask('identical-sites', 'Every site holds the same species. Check that absences are read as such.')
      : []),
  ];
}
