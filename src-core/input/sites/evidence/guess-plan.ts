import { InputError } from '../../../base/input-error';
import { listed, quoted } from '../../../base/words/quoting';
import { ROLES } from '../../../model/site-layouts';
import type { OccurrenceOptions } from '../../../model/site-options';
import { bodyOf, type Body } from '../../tables/body';
import { columnFinder, profilesOf, type ExportProfile } from '../../tables/export-profiles';
import type { Table } from '../../tables/open-tables';
import { headingOf, type Row } from '../../tables/sheet';
import { findRoles, rankOf } from '../records/headings';
import { looksLikeBinomial, orListOf, type NameTest } from '../records/likely-names';
import {
  isStated,
  onlyRoles,
  statedColumns,
  withGivenColumns,
  type GivenColumns,
  type RoleColumns,
} from '../records/options';
import { distinct, factFinder, hasRepeats, holdsAmounts, isWrittenOnce } from './column-facts';
import { findOccurrenceHeader } from './find-header';
import { findSpecies, speciesNameIn } from './find-species';
import { columnsBesideMatrix, guessSkippedLines, measurementColumns } from './matrix-edges';
import { hasNoHeader, isMatrix, ROLES_IN, type Evidence, type Plan, type TableLayout } from './plan';
import { guessAmounts } from './record-columns';
import { scoreReadings, siteSeparator, speciesSeparator } from './score-readings';

function findGroup({ headings }: Body, group: string | number): number {
  const column = typeof group === 'number' ? group : headings.map(headingOf).indexOf(headingOf(group));
  if (column >= 0 && column < headings.length) return column;
  throw new InputError({
    code: 'no-such-column',
    problem: `There is no column ${typeof group === 'number' ? group + 1 : quoted(group)} to group the records by.`,
    remedy: `Choose among ${listed(headings, quoted, 60)}.`,
  });
}

/** The roles that profiles decide. A role with several headings goes to the first whose column is not empty. */
function profileColumns(body: Body, profiles: readonly ExportProfile[]): GivenColumns {
  const find = columnFinder(body.headings);
  const isFilled = (column: number): boolean => body.rows.some(({ cells }) => (cells[column] ?? '') !== '');
  const factsOf = factFinder(body, body.rows);
  const columns: GivenColumns = {};
  for (const role of ROLES) {
    const headings = profiles.find(({ roles }) => roles?.[role])?.roles?.[role];
    const present = headings
      ?.flatMap((heading) => find(heading) ?? [])
      .filter((column) => role !== 'amount' || holdsAmounts(factsOf(column)));
    if (present) columns[role] = headings?.length === 0 ? null : (present.find(isFilled) ?? present[0]);
  }
  return columns;
}

/** The columns that headings and names point to, whatever the layout, and the test that found the names. */
function findColumns(body: Body, isTip: NameTest): { found: RoleColumns; isName: NameTest } {
  const { headings } = body;
  const factsOf = factFinder(body, body.rows);
  const {
    species: headed,
    genus,
    ...named
  } = findRoles(
    headings,
    (column, role) => !isTip(headings[column]) && (role !== 'amount' || holdsAmounts(factsOf(column))),
  );
  const ofTips = findSpecies(body, genus, isTip);
  // Where no name fits the network, as before a table of names is added, the look of a binomial must do.
  const isName = ofTips.fits > 0 || headings.some((heading) => isTip(heading)) ? isTip : looksLikeBinomial;
  const { fits, ...species } = isName === isTip ? ofTips : findSpecies(body, genus, isName);
  const inHeader = headings.filter((heading) => isName(heading)).length;
  if (inHeader > Math.max(fits, headed === undefined ? 0 : 1)) return { found: named, isName };
  const mayBePhylocom = headings.length === 3 && hasNoHeader(body) && holdsAmounts(factsOf(1));
  return { found: { ...named, ...(mayBePhylocom && { species: 2 }), ...species }, isName };
}

/** The rows that name species, if those are most of them: rows of units or altitudes would blur what columns hold. */
function rowsOfSpecies({ rows }: Body, columns: RoleColumns, isName: NameTest): readonly Row[] {
  const written = rows.map((row) => speciesNameIn(row, columns));
  const isListed = orListOf(isName);
  const isLikely: NameTest = (name) => looksLikeBinomial(name) || isListed(name);
  // In a list, the row of a species that the network lacks may be the one that names its site.
  for (const isSpecies of hasRepeats(written) ? [isLikely] : [isListed, isLikely]) {
    const species = new Set(distinct(written).filter(isSpecies));
    const kept = rows.filter((_, at) => species.has(written[at]));
    if (kept.length >= Math.max(Math.min(2, rows.length), (rows.length - 10) / 2)) return kept;
  }
  return rows;
}

/** Only where the species and coordinates are is taken as given, so that a stored reading is weighed as it first was. */
function gatherEvidence(body: Body, isTip: NameTest, { species, genus, x, y }: GivenColumns): Evidence {
  const given = { species, genus, x, y };
  const profiles = profilesOf(body.headings);
  const { found: guessed, isName } = findColumns(body, isTip);
  const found = withGivenColumns(withGivenColumns(guessed, profileColumns(body, profiles)), given);
  if (found.species === undefined)
    return { body, isName, found, profiles, factsOf: factFinder(body, body.rows) };
  const rows = rowsOfSpecies(body, found, isName);
  const factsOf = factFinder(body, rows);
  const names = factsOf(found.species).cells.map((_, at) => speciesNameIn(rows[at], found));
  return { body, isName, found, profiles, factsOf, names };
}

/** Records are grouped unasked only by a column that plainly names sites: a country is too large to guess. */
function siteOfPoints({ body, found: { site } }: Evidence): number | undefined {
  const isPlain = site !== undefined && rankOf(body.headings[site] ?? '', 'site') === 0;
  return body.table.siteColumn ?? (isPlain ? site : undefined);
}

function chooseReading(evidence: Evidence, given: OccurrenceOptions): { layout: TableLayout; site?: number } {
  const asked =
    given.layout !== undefined && given.layout in ROLES_IN ? (given.layout as TableLayout) : undefined;
  const { site, ...others } = given.columns ?? {};
  const taken = [...Object.values(others), ...(given.ignored ?? []), ...(given.leftOutColumns ?? [])];
  const readings = scoreReadings(evidence).filter(({ site }) => site === undefined || !taken.includes(site));
  const fitting = readings.find((one) =>
    asked ? one.layout === asked : typeof site !== 'number' || one.site === site,
  );
  const layout = asked ?? (fitting ?? readings[0]).layout;
  if (layout === 'points') return { layout, site: siteOfPoints(evidence) };
  return {
    layout,
    site: fitting
      ? fitting.site
      : (readings.find((one) => one.site !== undefined)?.site ?? evidence.found.site),
  };
}

function planFor(body: Body, isTip: NameTest, given: OccurrenceOptions): Plan {
  const stated = {
    ...given.columns,
    ...(given.group !== undefined && { site: findGroup(body, given.group) }),
  };
  let evidence = gatherEvidence(body, isTip, stated);
  const { layout, site } = chooseReading(evidence, { ...given, columns: stated });
  if (layout === 'points' && given.grid !== undefined) stated.site = null;
  const leftOut = [...(given.ignored ?? []), ...(given.leftOutColumns ?? [])];
  const settle = (guessed: RoleColumns): RoleColumns => {
    const kept = Object.entries(guessed).filter(([, column]) => !leftOut.includes(column));
    return onlyRoles(withGivenColumns(Object.fromEntries(kept), stated), ROLES_IN[layout]);
  };
  const others = withGivenColumns(evidence.found, { site: site ?? null });
  const columns = settle(
    layout === 'phylocom'
      ? { site: 0, amount: 1, species: 2 }
      : layout === 'species-in-rows'
        ? { species: 0, ...evidence.found }
        : others,
  );
  // A layout that the user names may have no use for what was found.
  if ((['species', 'genus', 'x', 'y'] as const).some((role) => columns[role] !== evidence.found[role]))
    evidence = gatherEvidence(body, isTip, statedColumns(columns));
  const isOpen = !isStated(given);
  const hasSite = columns.site !== undefined && columns.site < body.headings.length;
  let plan: Plan = {
    body,
    layout,
    columns,
    siteParts: hasSite ? (given.siteParts ?? []) : [],
    fillDown:
      given.fillDown ??
      (isOpen && hasSite && layout === 'list' && isWrittenOnce(evidence.factsOf(columns.site ?? 0))),
    ignored: leftOut,
    evidence,
  };
  if (isOpen && (layout === 'list' || layout === 'points'))
    plan = { ...plan, columns: settle({ ...columns, ...guessAmounts(plan) }) };
  if (isMatrix(layout) && given.ignored === undefined) {
    // A user who names the layout says that the columns of numbers are sites.
    const measured = given.layout === undefined ? measurementColumns(plan) : [];
    plan = {
      ...plan,
      ignored: [...new Set([...leftOut, ...columnsBesideMatrix(plan), ...measured])].sort((a, b) => a - b),
    };
  }
  if (!layout.endsWith('-in-cell')) return plan;
  const separator =
    layout === 'sites-in-cell'
      ? siteSeparator(body, columns.site)
      : speciesSeparator(evidence, columns.species);
  return { ...plan, separator: given.separator ?? separator ?? ',' };
}

/** Fills in whatever `given` leaves open, with the reading that the evidence favours. */
export function guessPlan(table: Table, isTip: NameTest, given: OccurrenceOptions): Plan {
  const headerRow = given.headerRow ?? table.headerRow ?? findOccurrenceHeader(table.rows, isTip);
  const plan = planFor(bodyOf(table, headerRow, given.skippedLines), isTip, given);
  const skipped = isStated(given) ? [] : guessSkippedLines(plan);
  if (skipped.length === 0) return plan;
  return planFor(bodyOf(table, headerRow, [...plan.body.skippedLines, ...skipped]), isTip, given);
}
