import type { Notice } from '../../base/notice';
import type { OccurrenceOptions } from '../../model/site-options';
import type { SourceFile } from '../../model/study';
import { chooseTable } from '../tables/body';
import { asciiOpening, openTables, tableOf, type Table } from '../tables/open-tables';
import { decode } from '../text/decode';
import { bytesOf, membersOf, type Member } from '../text/members';
import { isNumeric } from './evidence/column-facts';
import { guessPlan } from './evidence/guess-plan';
import { judgePlan } from './evidence/judge-plan';
import type { Plan } from './evidence/plan';
import {
  isGriddedOccurrences,
  readGriddedOccurrences,
  type GriddedOccurrences,
} from './gridding/gridded-file';
import { isAreaFile, readAreaFile } from './layouts/biogeobears';
import { openDarwinCore } from './layouts/darwin-core';
import { findMarxanFiles, isMarxanInput, type MarxanFiles } from './layouts/marxan-files';
import { isNexusSets } from './layouts/nexus-sets';
import { tipTest } from './records/likely-names';
import { holdsShapes } from './shapes/features';
import { readPointTable } from './shapes/point-table';

/** Files whose layout is known, but whose records are not yet read. */
export type OpenedOccurrences =
  | { kind: 'nexus-sets'; text: string; notices: Notice[] }
  | { kind: 'marxan'; files: MarxanFiles; tables: Table[] }
  | { kind: 'gridded'; gridded: GriddedOccurrences; notices: Notice[] }
  /** `crs` is the coordinate system that a layer of points names. */
  | { kind: 'table'; plan: Plan; sheet: number; tables: Table[]; notices: Notice[]; crs?: string };

export async function openOccurrences(
  files: readonly SourceFile[],
  tips: readonly string[],
  given: OccurrenceOptions,
): Promise<OpenedOccurrences> {
  if (files.some(isGriddedOccurrences))
    return { kind: 'gridded', gridded: readGriddedOccurrences(files[0]), notices: [] };
  const all = membersOf(files);
  const members: Member[] = [];
  for (const [at, member] of all.entries()) {
    // An archive from GBIF describes each of its thousands of data sets in a file.
    const opening = at < 50 && !member.name.endsWith('.xml') ? asciiOpening(await bytesOf(member, 8192)) : '';
    if (all.length === 1 && (isNexusSets(opening) || given.layout === 'nexus-sets'))
      return { kind: 'nexus-sets', ...decode(await bytesOf(member), tips) };
    if (
      all.length === 1 &&
      isAreaFile(opening) &&
      (given.layout ?? 'species-in-rows') === 'species-in-rows'
    ) {
      const { text, notices } = decode(await bytesOf(member), tips);
      const table = { ...tableOf(readAreaFile(text, member.name), notices), headerRow: 0 };
      const plan = guessPlan(table, tipTest(tips), { ignored: [], ...given, layout: 'species-in-rows' });
      return { kind: 'table', plan, sheet: 0, tables: [table], notices: [] };
    }
    if (!isMarxanInput(opening)) members.push(member);
  }
  if (all.length > 0 && members.length === 0) return { kind: 'marxan', files: {}, tables: [] };
  if (!members.some(({ name }) => /\.(?:dat|csv)$/i.test(name)) && (await holdsShapes(members))) {
    const { table, crs } = await readPointTable(members, tips);
    return {
      kind: 'table',
      plan: guessPlan(table, tipTest(tips), given),
      sheet: 0,
      tables: [table],
      notices: [],
      crs,
    };
  }
  const archive = await openDarwinCore(members, tips);
  const tables = archive ? [archive] : await openTables(members, tips);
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
