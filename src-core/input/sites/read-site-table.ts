import { faultOf, InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { listOf } from '../../base/words/words';
import { SITE_ROLES } from '../../model/site-layouts';
import type { SiteTableOptions } from '../../model/site-options';
import type { Site } from '../../model/sites';
import type { SourceFile } from '../../model/study';
import {
  bodyOf,
  chooseTable,
  nameOfColumn,
  previewOf,
  scanBody,
  valuesIn,
  withColumnName,
  type Body,
  type TableSample,
} from '../tables/body';
import { openTables, tableOf, type Table } from '../tables/open-tables';
import { membersOf, type Member } from '../text/members';
import { firstColumns, hasRepeats } from './evidence/column-facts';
import { findPlainHeader } from './evidence/find-header';
import { SiteRows } from './layouts/site-rows';
import type { SiteMap } from './records/geometry';
import { findRoles } from './records/headings';
import { onlyRoles, statedColumns, withGivenColumns, type RoleColumns } from './records/options';
import { Records } from './records/records';
import { naming } from './records/tally';
import { holdsShapes, propertyNames, readFeatures } from './shapes/features';
import { refuseProtectedAreas } from './shapes/unread-layers';
import { countFound, siteFinder } from './site-finder';

export interface SiteTable extends TableSample {
  /** The options with nothing left to guess, to be stored with the file. */
  readonly options: SiteTableOptions;
  readonly sites: readonly Site[];
  readonly map?: SiteMap;
  readonly notices: readonly Notice[];
}

/** The column of sites is the one that names the most of `siteNames`, or else the one whose heading says so. */
export function guessSiteColumns(
  table: Table,
  siteNames: readonly string[],
  given: SiteTableOptions,
): { body: Body; columns: RoleColumns } {
  const body = bodyOf(table, given.headerRow ?? findPlainHeader(table.rows));
  const { site: named, cost, status, keep, exclude, x, y } = findRoles(body.headings);
  const fields = { cost, status, keep, exclude, x, y };
  const free = firstColumns(body).filter((column) => !Object.values(fields).includes(column));
  const find = siteFinder(siteNames);
  const [best] = free
    .map((column) => {
      const values = valuesIn(body, column);
      const isId = /^(?:id|name)$/i.test(body.headings[column]);
      const merit = hasRepeats(values)
        ? 0
        : column === named
          ? 3
          : isId
            ? 2
            : body.headings[column]
              ? 1
              : 0.5;
      // The numbers of the rows may well be those of sites too, so a heading outweighs a few more matches.
      return { column, found: countFound(values, find) * (column === named || isId ? 2 : 1), merit };
    })
    .sort((a, b) => b.found - a.found || b.merit - a.merit);
  return {
    body,
    columns: onlyRoles(withGivenColumns({ ...fields, site: best?.column }, given.columns), SITE_ROLES),
  };
}

export function saysAnything({ site, cost, status, keep, exclude, x, y }: RoleColumns): boolean {
  return (
    site !== undefined &&
    ((cost ?? status ?? keep ?? exclude) !== undefined || (x !== undefined && y !== undefined))
  );
}

/** The properties of shapes are a table too, and often hold the costs. */
async function openAttributes(members: readonly Member[]): Promise<Table> {
  const { features, notices } = await readFeatures(members, []);
  refuseProtectedAreas(features);
  const headings = propertyNames(features);
  const rows = [
    headings,
    ...features.map(({ properties }) => headings.map((key) => properties.get(key) ?? '')),
  ];
  return tableOf({ name: members[0].name, rows: rows.map((cells, i) => ({ line: i + 1, cells })) }, notices);
}

/** Reads the costs, statuses and places of sites. `siteNames`, those of the occurrences, only guide the guesses. */
export async function readSiteTable(
  files: readonly SourceFile[],
  siteNames: readonly string[],
  given: SiteTableOptions = {},
): Promise<SiteTable> {
  const members = membersOf(files);
  const tables = (await holdsShapes(members))
    ? [await openAttributes(members)]
    : await openTables(members, siteNames);
  const meritOf = (table: Table): number =>
    Object.keys(guessSiteColumns(table, siteNames, {}).columns).length;
  const { sheet, notices } = chooseTable(tables, given.sheet, meritOf);
  const { body, columns } = guessSiteColumns(tables[sheet], siteNames, given);
  if (!saysAnything(columns) || Object.values(columns).some((column) => column >= body.headings.length)) {
    throw new InputError({
      code: 'missing-column',
      problem:
        'The table does not have a column of sites with their costs, statuses or coordinates beside it.',
      remedy:
        'Head its columns "site" and any of "cost", "status", "longitude" and "latitude" (or "x" and "y").',
    });
  }
  const records = new Records('any');
  const siteRows = new SiteRows(body, columns, records);
  const seen = new Set<number>();
  const repeated = new Set<string>();
  const found = await scanBody(body, (row) => {
    const site = siteRows.read(row);
    if (site >= 0 && seen.size === seen.add(site).size) repeated.add(records.sites.names[site]);
  }).catch((error: unknown) => {
    throw new InputError(withColumnName(faultOf(error), body.headings));
  });
  siteRows.finish(given.degrees);
  const roles = Object.entries(columns).map(([role, column]) => `${role} from ${nameOfColumn(body, column)}`);
  const unread = body.headings.filter(
    (heading, column) => heading !== '' && !Object.values(columns).includes(column),
  );
  const { map } = records;
  return {
    ...previewOf(body, tables),
    options: {
      sheet,
      headerRow: body.headerRow,
      columns: statedColumns(columns),
      ...(map && { degrees: map.isDegrees }),
    },
    sites: records.sites.names.map((_, site) => records.siteAt(site)),
    ...(map && { map }),
    notices: [
      ...notices,
      ...found,
      { code: 'site-columns', message: `The table of sites gives ${listOf(roles)}.` },
      ...naming('ignored-columns', 'Not read', 'column', unread),
      ...naming('repeated-sites', 'Given more than once, and merged', 'site', [...repeated]),
      ...records.notices,
    ],
  };
}
