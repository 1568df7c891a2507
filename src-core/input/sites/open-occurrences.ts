import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import type { OccurrenceOptions } from '../../model/site-options';
import type { SourceFile } from '../../model/study';
import { decode } from '../text/decode';
import { chooseTable } from '../tables/body';
import { bytesOf, membersOf, type Member } from '../text/members';
import { asciiOpening, openTables, type Table } from '../tables/open-tables';
import { isNumeric } from './layouts/guess-columns';
import { guessPlan, type Plan } from './layouts/guess-layout';
import { judgePlan } from './layouts/judge-plan';
import { findMarxanFiles, isMarxanInput, type MarxanFiles } from './layouts/marxan';
import { isNexus } from './layouts/nexus-sets';
import { tipTest } from './records/likely-names';
import { holdsShapes } from './shapes/features';

/** Files whose layout is known, but whose records are not yet read. */
export type Opened =
  | { kind: 'nexus-sets'; text: string; notices: Notice[] }
  | { kind: 'marxan'; files: MarxanFiles; tables: Table[] }
  | { kind: 'table'; plan: Plan; sheet: number; tables: Table[]; notices: Notice[] };

export async function openOccurrences(
  files: readonly SourceFile[],
  tips: readonly string[],
  given: OccurrenceOptions,
): Promise<Opened> {
  const all = membersOf(files);
  const members: Member[] = [];
  for (const [at, member] of all.entries()) {
    // An archive from GBIF describes each of its thousands of data sets in a file.
    const opening = at < 50 && !member.name.endsWith('.xml') ? asciiOpening(await bytesOf(member, 8192)) : '';
    if (all.length === 1 && (isNexus(opening) || given.layout === 'nexus-sets'))
      return { kind: 'nexus-sets', ...decode(await bytesOf(member), tips) };
    if (!isMarxanInput(opening)) members.push(member);
  }
  if (all.length > 0 && members.length === 0) return { kind: 'marxan', files: {}, tables: [] };
  if (!members.some(({ name }) => /\.(?:dat|csv)$/i.test(name)) && (await holdsShapes(members))) {
    throw new InputError({
      code: 'shapes-file',
      problem: 'This file holds shapes, not which species occur where.',
      remedy: 'Add a table of occurrences first, and then this file as the shapes of its sites.',
    });
  }
  const tables = await openTables(members, tips);
  const marxan = findMarxanFiles(tables);
  const isMarxan =
    marxan.puvspr === undefined
      ? members.length < all.length || (marxan.pu !== undefined && marxan.spec !== undefined)
      : tables.length > 1 || marxan.puvspr.rows.every(({ cells }) => cells.map(String).every(isNumeric));
  if ((given.layout ?? (isMarxan && 'marxan')) === 'marxan') return { kind: 'marxan', files: marxan, tables };
  const isTip = tipTest(tips);
  const meritOf = (table: Table): number =>
    ['no', 'perhaps', 'yes'].indexOf(judgePlan(guessPlan(table, isTip, {}), isTip));
  const { sheet, notices } = chooseTable(tables, given.sheet, meritOf);
  return { kind: 'table', plan: guessPlan(tables[sheet], isTip, given), sheet, tables, notices };
}
