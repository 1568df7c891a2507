import { toNumber, type Numeral } from '../../../base/arithmetic/numeral';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { listed } from '../../../base/words/quoting';
import { inCell, nameOfColumn, scanBody, type Body } from '../../tables/body';
import { tableOf } from '../../tables/open-tables';
import { cleanCell, placeOf, textOf, type Cell, type Row } from '../../tables/sheet';
import { matrixColumns, type Plan } from '../evidence/plan';
import { totalColumns, totalRows } from '../evidence/totals';
import { watchUnreadColumns } from '../evidence/unread-columns';
import { headingsWithUpperRow } from '../evidence/upper-header';
import { markOf, readAmount } from '../records/amounts';
import { findRoles, isTotal } from '../records/headings';
import type { Records } from '../records/records';
import { naming, Tally } from '../records/tally';
import { SiteRows } from './site-rows';

function describeTotals(plan: Plan): Notice[] {
  const { body, ignored } = plan;
  const lines = body.skippedLines.length === 0 ? [] : totalRows(plan).map(({ line }) => line);
  const columns = ignored.length === 0 ? [] : totalColumns(plan);
  const totals = [
    ...lines.filter((line) => body.skippedLines.includes(line)).map((line) => `the row at line ${line}`),
    ...columns
      .filter((column) => ignored.includes(column))
      .map((column) => `the column ${nameOfColumn(body, column)}`),
  ];
  const message = `Left out as a total, for being the sum of the others: ${listed(totals)}.`;
  return totals.length === 0 ? [] : [{ code: 'sums-left-out', message }];
}

/** Hands over each amount above 0, with what `numberRow` made of its row (-1 skips one) and its place in `inner`. */
async function scanCells(
  plan: Plan,
  inner: readonly number[],
  records: Records,
  numberRow: (row: Row) => number,
  onAmount: (ofRow: number, place: number, amount: Numeral) => void,
): Promise<void> {
  const { body, ignored } = plan;
  const { presence, notices } = records;
  const mark = markOf(body, inner, presence === 'any' ? [] : notices);
  const unknown = new Tally('unknown-amounts', 'Counted as absent, for a value such as NA', 'cell');
  /** Most of a matrix is a few spellings, such as 0.0 and FALSE. */
  const spellings = new Map<Cell, Numeral | undefined>();
  const amountAt = (row: Row, column: number): Numeral | undefined => {
    const cell = row.cells[column];
    if (spellings.has(cell)) return spellings.get(cell);
    const amount = inCell(row, column, (text) =>
      text === '' ? '0' : readAmount(text, presence, typeof cell === 'number' ? '.' : mark),
    );
    if (spellings.size < 1000) spellings.set(cell, amount);
    return amount;
  };
  const found = await scanBody(body, (row) => {
    const ofRow = numberRow(row);
    if (ofRow < 0) return;
    const { cells } = row;
    const extra = cells.findIndex(
      (cell, column) => column >= body.headings.length && String(cell).trim() !== '',
    );
    if (extra >= 0) {
      const problem = 'This cell has no heading above it.';
      const remedy = 'Give every column a heading.';
      throw new InputError({ code: 'extra-cells', problem, remedy, place: placeOf(row, extra) });
    }
    for (let place = 0; place < inner.length; place++) {
      const cell = cells[inner[place]];
      if (cell === '0' || cell === '' || cell === undefined) continue;
      const amount = cell === '1' ? cell : amountAt(row, inner[place]);
      if (amount === undefined) unknown.add(row.line);
      else if (amount === '0') continue;
      // A model gives every species some chance everywhere, which would pass the limit on records.
      else if (typeof presence === 'number' && toNumber(amount) < presence) records.belowThreshold++;
      else onAmount(ofRow, place, amount);
    }
  });
  const aside = ignored
    .filter((column) => body.rows.some((row) => textOf(row, column) !== ''))
    .map((column) => body.headings[column] || `Column ${column + 1}`);
  notices.push(
    ...found,
    ...describeTotals(plan),
    ...unknown.notices,
    ...naming('ignored-columns', 'Not read', 'column', aside),
  );
}

function noteRepeats(records: Records, sites: readonly number[]): void {
  const seen = new Set<number>();
  const repeated = new Set(sites.filter((site) => seen.size === seen.add(site).size));
  const names = [...repeated].map((site) => records.sites.names[site]);
  records.notices.push(...naming('repeated-sites', 'Given more than once, and merged', 'site', names));
}

export async function readSitesInRows(plan: Plan, records: Records, degrees?: boolean): Promise<void> {
  const inner = matrixColumns(plan);
  const species = inner.map((column) => records.species.numberOf(plan.body.headings[column]));
  const siteRows = new SiteRows(plan.body, plan.columns, records, plan);
  const sites: number[] = [];
  const watch = (records.watch = watchUnreadColumns(plan));
  const numberRow = (row: Row): number => {
    watch.see(row);
    const site = siteRows.read(row);
    if (site >= 0) sites.push(site);
    return site;
  };
  await scanCells(plan, inner, records, numberRow, (site, place, amount) =>
    records.add(site, species[place], amount),
  );
  siteRows.finish(degrees);
  noteRepeats(records, sites);
}

/** Rows such as "Cost" and "Latitude" among the species are a table of sites on its side. */
function readRowsAboutSites(
  { body }: Plan,
  inner: readonly number[],
  names: readonly string[],
  about: ReadonlyMap<string, Row>,
  records: Records,
  degrees?: boolean,
): void {
  const headings = ['site', ...about.keys()];
  const rows = inner.map((column, at) => ({
    line: [...about.values()][0].line,
    cells: [names[at], ...[...about.values()].map(({ cells }) => cells[column] ?? '')],
  }));
  const turned: Body = {
    table: tableOf({ ...body.table, rows }),
    headerRow: -1,
    headings,
    rows,
    skippedLines: [],
  };
  const siteRows = new SiteRows(turned, findRoles(headings), records);
  for (const row of rows) siteRows.read(row);
  siteRows.finish(degrees);
}

export async function readSpeciesInRows(plan: Plan, records: Records, degrees?: boolean): Promise<void> {
  const { body, columns } = plan;
  const inner = matrixColumns(plan);
  const names = plan.hasUpperHeader
    ? headingsWithUpperRow(body, inner)
    : inner.map((column) => body.headings[column]);
  const sites = names.map((name) => records.sites.numberOf(name));
  const unnamed = new Tally('no-species', 'Left out, as totals or for naming no species');
  const about = new Map<string, Row>();
  const numberRow = (row: Row): number => {
    const own = cleanCell(textOf(row, columns.species));
    if (own === '' || isTotal(own)) return (unnamed.add(row.line), -1);
    const name = `${textOf(row, columns.genus)} ${own}`.trim();
    const { x, y, cost, status } = findRoles([name]);
    if (
      (x ?? y ?? status) !== undefined ||
      (cost !== undefined && /^(?:total )?(?:cost|price)\b/i.test(name))
    )
      return (about.set(name, row), -1);
    return records.species.numberOf(name);
  };
  await scanCells(plan, inner, records, numberRow, (species, place, amount) =>
    records.add(sites[place], species, amount),
  );
  if (about.size > 0) readRowsAboutSites(plan, inner, names, about, records, degrees);
  records.notices.push(...unnamed.notices);
  noteRepeats(records, sites);
}
