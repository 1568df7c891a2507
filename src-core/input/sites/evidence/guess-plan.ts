import { InputError } from '../../../base/input-error';
import { listed, quoted } from '../../../base/words/quoting';
import type { OccurrenceOptions } from '../../../model/site-options';
import { bodyOf, type Body } from '../../tables/body';
import type { Table } from '../../tables/open-tables';
import { headingOf } from '../../tables/sheet';
import { rankOf } from '../records/headings';
import type { NameTest } from '../records/likely-names';
import { isStated, onlyRoles, statedColumns, withGivenColumns, type RoleColumns } from '../records/options';
import { guessAmounts } from './absence-columns';
import { isWrittenOnce } from './column-facts';
import { findOccurrenceHeader } from './find-header';
import { gatherEvidence } from './gather-evidence';
import { columnsBesideMatrix, guessSkippedLines } from './matrix-edges';
import {
  hasFixedColumns,
  isMatrix,
  matrixColumns,
  ROLES_IN,
  type Evidence,
  type Plan,
  type TableLayout,
} from './plan';
import { scoreReadings, siteSeparator, speciesSeparator } from './score-readings';
import { findNestedSites } from './second-keys';
import { totalColumns, totalRows } from './totals';
import { traitColumns } from './trait-columns';
import { needsUpperRow } from './upper-header';

function findGroup({ headings }: Body, group: string | number): number {
  const column = typeof group === 'number' ? group : headings.map(headingOf).indexOf(headingOf(group));
  if (column >= 0 && column < headings.length) return column;
  throw new InputError({
    code: 'no-such-column',
    problem: `There is no column ${typeof group === 'number' ? group + 1 : quoted(group)} to group the records by.`,
    remedy: `Choose among ${listed(headings, quoted, 60)}.`,
  });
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

/** Names sites by block and plot where they are nested, unless the user has left out one of the two. */
function withNestedSites(plan: Plan, leftOut: readonly number[]): Plan {
  const nested = findNestedSites(plan);
  if (nested === undefined || leftOut.includes(nested.block) || leftOut.includes(nested.plot)) return plan;
  return {
    ...plan,
    columns: { ...plan.columns, site: nested.block },
    siteParts: [nested.plot],
    ignored: plan.ignored.filter((column) => column !== nested.block && column !== nested.plot),
  };
}

/** Leaves out the columns beside a matrix. A user who names the layout says that all its numbers are amounts. */
function withoutEdgeColumns(plan: Plan, given: OccurrenceOptions): Plan {
  const leaving = (from: Plan, columns: readonly number[]): Plan => ({
    ...from,
    ignored: [...new Set([...from.ignored, ...columns])].sort((a, b) => a - b),
  });
  const plain = leaving(plan, columnsBesideMatrix(plan));
  if (given.layout !== undefined) return plain;
  const withoutTraits = leaving(plain, traitColumns(plan));
  return leaving(withoutTraits, totalColumns(withoutTraits));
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
    amountParts: columns.amount === undefined ? [] : (given.amountParts ?? []),
    presentWord: columns.occurrence === undefined ? undefined : given.presentWord,
    hasUpperHeader: false,
    fillDown:
      given.fillDown ??
      (isOpen && hasSite && layout === 'list' && isWrittenOnce(evidence.factsOf(columns.site ?? 0))),
    ignored: leftOut,
    evidence,
  };
  if (isMatrix(layout) && given.ignored === undefined) plan = withoutEdgeColumns(plan, given);
  if (stated.site === undefined && !hasFixedColumns(evidence)) plan = withNestedSites(plan, leftOut);
  if (isOpen && (layout === 'list' || layout === 'points')) {
    const { amountParts, ...amounts } = guessAmounts(plan);
    plan = { ...plan, columns: settle({ ...plan.columns, ...amounts }) };
    if (amountParts && stated.amount === undefined) plan = { ...plan, amountParts };
  }
  if (layout === 'species-in-rows')
    plan = {
      ...plan,
      hasUpperHeader: given.upperHeader ?? (isOpen && needsUpperRow(body, matrixColumns(plan))),
    };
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
  const withoutLines = (plan: Plan, lines: readonly number[]): Plan =>
    lines.length === 0
      ? plan
      : planFor(bodyOf(table, headerRow, [...new Set([...plan.body.skippedLines, ...lines])]), isTip, given);
  const whole = planFor(bodyOf(table, headerRow, given.skippedLines), isTip, given);
  if (isStated(given)) return whole;
  const plan = withoutLines(whole, guessSkippedLines(whole));
  const totals = isMatrix(plan.layout) && given.layout === undefined ? totalRows(plan) : [];
  return withoutLines(
    plan,
    totals.map(({ line }) => line),
  );
}
