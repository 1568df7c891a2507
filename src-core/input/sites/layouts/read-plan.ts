import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { listOf } from '../../../base/words/words';
import { ROLES, type Role } from '../../../model/site-layouts';
import type { OccurrenceOptions } from '../../../model/site-options';
import { nameOfColumn } from '../../tables/body';
import { findRoles } from '../records/headings';
import type { Records } from '../records/records';
import { naming } from '../records/tally';
import type { TableLayout } from './choose-layout';
import type { Plan } from './guess-layout';
import { readGridded, readList } from './read-list';
import { readSitesInRows, readSpeciesInRows } from './read-matrix';

const DESCRIPTIONS: Record<TableLayout, string> = {
  'sites-in-rows': 'a matrix with a row for each site',
  'species-in-rows': 'a matrix with a row for each species',
  list: 'a list of records',
  'sites-in-cell': 'a list of sites for each species',
  'species-in-cell': 'a list of species for each site',
  points: 'point records',
  phylocom: 'a Phylocom sample',
};

function describePlan({ body, layout, columns }: Plan): Notice {
  const roles = ROLES.flatMap((role) => {
    const column = columns[role];
    return column === undefined ? [] : `${role} from ${nameOfColumn(body, column)}`;
  });
  return { code: 'site-layout', message: `The table is read as ${DESCRIPTIONS[layout]}: ${listOf(roles)}.` };
}

function checkColumns({ body, layout, columns }: Plan): void {
  const needed: Role[] = layout === 'sites-in-rows' ? [] : ['species'];
  if (
    (layout === 'points' || (layout === 'sites-in-rows' && columns.x !== undefined)) &&
    columns.site === undefined
  )
    needed.push('x', 'y');
  else if (layout !== 'species-in-rows') needed.push('site');
  const missing = ROLES.find(
    (role) => (columns[role] ?? (needed.includes(role) ? Infinity : 0)) >= body.headings.length,
  );
  if (missing === undefined) return;
  throw new InputError({
    code: 'missing-column',
    problem: `The table seems to be ${DESCRIPTIONS[layout]}, but has no column for the ${missing}.`,
    remedy: 'Head its columns "species" and "site", or "species", "longitude" and "latitude".',
  });
}

/** Columns of a list that might be expected to count. A cost there may be that of the site or of the species. */
function describeUnread({ body, layout, columns }: Plan): Notice[] {
  if (layout.endsWith('-in-rows')) return [];
  const found = findRoles(body.headings, (column) => !Object.values(columns).includes(column));
  const headingsOf = (...roles: Role[]): string[] =>
    roles.flatMap((role) => (columns[role] === undefined && body.headings[found[role] ?? -1]) || []);
  const ofSites = headingsOf('cost', 'status', 'keep', 'exclude');
  return [
    ...naming('ignored-amounts', 'Not read, so every row counts as presence', 'column', headingsOf('amount')),
    ...naming(
      'ignored-columns',
      'Not read, unless the file is also added as a table of sites',
      'column',
      ofSites,
    ),
  ];
}

/** Reads a table into `records`, and gives the size of the grid if it used one. */
export async function readPlan(
  plan: Plan,
  records: Records,
  given: OccurrenceOptions,
): Promise<{ grid: number; suggested: number } | undefined> {
  checkColumns(plan);
  records.notices.push(describePlan(plan), ...describeUnread(plan));
  const { site, x, y } = plan.columns;
  if (plan.layout === 'sites-in-rows') await readSitesInRows(plan, records, given.degrees);
  else if (plan.layout === 'species-in-rows') await readSpeciesInRows(plan, records, given.degrees);
  else if (site === undefined && x !== undefined && y !== undefined)
    return readGridded(plan, records, [x, y], given);
  else await readList(plan, records, given.degrees);
  return undefined;
}
