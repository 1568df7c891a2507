import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import { listOf } from '../../../base/words/words';
import { ROLES, type Role } from '../../../model/site-layouts';
import type { OccurrenceOptions } from '../../../model/site-options';
import { nameOfColumn } from '../../tables/body';
import { isMatrix, LAYOUT_DESCRIPTIONS, type Plan } from '../evidence/plan';
import { findRoles } from '../records/headings';
import type { Records } from '../records/records';
import { naming, Tally } from '../records/tally';
import { readList } from './read-list';
import { readSitesInRows, readSpeciesInRows } from './read-matrix';
import { readPoints, type Placing, type PointsRead } from './read-points';

function describePlan({ body, layout, columns, siteParts, amountParts, evidence }: Plan): Notice {
  const roles = ROLES.flatMap((role) => {
    const column = columns[role];
    if (column === undefined) return [];
    const all = [column, ...(role === 'site' ? siteParts : role === 'amount' ? amountParts : [])];
    return `${role} from ${all.map((one) => nameOfColumn(body, one)).join(' with ')}`;
  });
  const rules = evidence.profiles.length > 0 ? `, by the rules of ${evidence.profiles[0].name}` : '';
  return {
    code: 'site-layout',
    message: `The table is read as ${LAYOUT_DESCRIPTIONS[layout]}${rules}: ${listOf(roles)}.`,
  };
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
    problem: `The table seems to be ${LAYOUT_DESCRIPTIONS[layout]}, but has no column for the ${missing}.`,
    remedy: 'Head its columns "species" and "site", or "species", "longitude" and "latitude".',
  });
}

/** Columns of a list that might be expected to count. A cost there may be that of the site or of the species. */
function describeUnread({ body, layout, columns, ignored, evidence }: Plan): Notice[] {
  if (isMatrix(layout)) return [];
  const found = findRoles(
    body.headings,
    (column) => ![...Object.values(columns), ...ignored].includes(column),
  );
  const headingsOf = (...roles: Role[]): string[] =>
    roles.flatMap((role) => (columns[role] === undefined && body.headings[found[role] ?? -1]) || []);
  const ofSites = headingsOf('cost', 'status', 'keep', 'exclude');
  return [
    ...naming(
      'ignored-amounts',
      'Not read, so every row counts as presence',
      'column',
      evidence.profiles.length > 0 ? [] : headingsOf('amount'),
    ),
    ...naming(
      'ignored-columns',
      'Not read, unless the file is also added as a table of sites',
      'column',
      ofSites,
    ),
  ];
}

function describeRows({ body, fillDown }: Plan): Notice[] {
  const skipped = new Tally('skipped-rows', 'Not read');
  for (const line of [...body.skippedLines].sort((a, b) => a - b)) skipped.add(line);
  const filled = { code: 'filled-down', message: 'A blank site is read as the one above it.' };
  return [...skipped.notices, ...(fillDown ? [filled] : [])];
}

function describePresentWord({ body, columns: { occurrence }, presentWord }: Plan): Notice[] {
  if (presentWord === undefined || occurrence === undefined) return [];
  const message = `Only rows with ${quoted(presentWord)} under ${nameOfColumn(body, occurrence)} count as present.`;
  return [{ code: 'present-word', message }];
}

/** Reads a table into `records`, and says how if it holds point records. */
export async function readPlan(
  plan: Plan,
  records: Records,
  given: OccurrenceOptions,
  placing: Placing,
): Promise<PointsRead | undefined> {
  checkColumns(plan);
  records.notices.push(
    describePlan(plan),
    ...describeUnread(plan),
    ...describeRows(plan),
    ...describePresentWord(plan),
  );
  const { site, x, y } = plan.columns;
  if (plan.layout === 'sites-in-rows') await readSitesInRows(plan, records, given.degrees);
  else if (plan.layout === 'species-in-rows') await readSpeciesInRows(plan, records, given.degrees);
  else if (site === undefined && x !== undefined && y !== undefined)
    return readPoints(plan, records, [x, y], given, placing);
  else await readList(plan, records, given);
  return undefined;
}
