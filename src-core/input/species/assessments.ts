import type { Notice } from '../../base/notice';
import { listed } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import { looseName } from '../names/loose-name';
import { columnFinder, profilesOf } from '../tables/export-profiles';
import { headingOf, textOf, type Row } from '../tables/sheet';

const SCOPE_HEADING = /^(?:(?:assessment|geographic|geographical) )?scopes?(?: description)?(?: en)?$/;
const YEAR_HEADING = /^(?:year ?published|publication year|assessment ?(?:year|date)|year(?: assessed)?)$/;
const GLOBAL = /\b(?:global|mundial|mondiale?|world)\b/i;

/**
 * Keeps, of the rows of each species, the global assessment before regional ones, and then the latest. Rows that
 * this cannot tell apart all stay, for the table's reader to report as duplicates.
 */
export function chooseAssessments(
  header: Row | undefined,
  rows: readonly Row[],
  nameOf: (row: Row) => string,
): { rows: readonly Row[]; notices: Notice[] } {
  const [scope, year] = [SCOPE_HEADING, YEAR_HEADING].map((pattern) => {
    const column = header?.cells.findIndex((cell) => pattern.test(headingOf(cell))) ?? -1;
    return column < 0 ? undefined : column;
  });
  if (scope === undefined && year === undefined) return { rows, notices: [] };
  const assessments = rows.map((row) => ({
    row,
    key: looseName(nameOf(row)),
    isRegional: textOf(row, scope) !== '' && !GLOBAL.test(textOf(row, scope)),
    year: Number(/\b(?:19|20)\d\d\b/.exec(textOf(row, year))?.[0] ?? 0),
  }));
  type Assessment = (typeof assessments)[number];
  const best = new Map<string, Assessment>();
  for (const one of assessments) {
    const rival = best.get(one.key);
    const isBetter =
      rival === undefined || (one.isRegional === rival.isRegional ? one.year > rival.year : rival.isRegional);
    if (isBetter) best.set(one.key, one);
  }
  const kept: Assessment[] = [];
  const regional: Assessment[] = [];
  const earlier: Assessment[] = [];
  for (const one of assessments) {
    const chosen = one.key === '' ? one : (best.get(one.key) ?? one);
    // Two regions are not two years of one assessment.
    const isOtherRegion = one.isRegional && textOf(one.row, scope) !== textOf(chosen.row, scope);
    if (one.isRegional !== chosen.isRegional) regional.push(one);
    else (one.year < chosen.year && !isOtherRegion ? earlier : kept).push(one);
  }
  const tell = (code: string, some: Assessment[], noun: string, outcome: string): Notice[] => {
    const names = listed(some, ({ row }) => nameOf(row));
    const message = `${countOf(some.length, `${noun} is`, `${noun}s are`)} ${outcome}: ${names}.`;
    return some.length === 0 ? [] : [{ code, message }];
  };
  const onlyRegional = kept.filter(({ isRegional }) => isRegional);
  return {
    rows: kept.map(({ row }) => row),
    notices: [
      ...tell('regional-rows', regional, 'regional assessment', 'passed over for a global one'),
      ...tell('earlier-rows', earlier, 'assessment', 'passed over for a later one'),
      ...tell('only-regional', onlyRegional, 'regional assessment', 'used for want of a global one'),
    ],
  };
}

/** Keeps the rows that speak for each species, in an export that also has rows for its synonyms and subspecies. */
export function choosePreferredRows(
  header: Row | undefined,
  rows: readonly Row[],
  nameOf: (row: Row) => string,
): { rows: readonly Row[]; notices: Notice[] } {
  const find = columnFinder(header?.cells ?? []);
  const rules = profilesOf(header?.cells ?? [])
    .flatMap(({ preferredRows = [] }) => preferredRows)
    .map(([heading, value]) => ({ column: find(heading), value }));
  if (rules.length === 0) return { rows, notices: [] };
  const meritOf = (row: Row): number =>
    rules.reduce((merit, { column, value }) => 2 * merit + Number(value.test(textOf(row, column))), 0);
  const best = new Map<string, number>();
  for (const row of rows) best.set(nameOf(row), Math.max(best.get(nameOf(row)) ?? 0, meritOf(row)));
  const kept = rows.filter((row) => nameOf(row) !== '' && meritOf(row) === best.get(nameOf(row)));
  const message = `Passed over, as synonyms, subspecies or higher taxa: ${countOf(rows.length - kept.length, 'row')}.`;
  return { rows: kept, notices: kept.length < rows.length ? [{ code: 'other-taxa-rows', message }] : [] };
}
