import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { quoted } from '../../base/words/quoting';
import type { ImportedTable } from '../../model/imported-table';
import type { SpeciesRow } from '../../model/model';
import { NUMBER_FIELDS } from '../../model/species-fields';
import type { Study } from '../../model/study';
import { describeResolution } from '../names/describe-resolution';
import type { Renaming } from '../names/renaming';
import { resolveNames, type Resolution } from '../names/resolve-names';
import { describeAbsent } from '../species/review-table';
import { asTableNotice, noticePrefix, RowStore } from './add-table';

/** The notes that speak of which rows have a tip. */
const OF_NAMES =
  /^(?:names-.*|tips-left-out|stale-decisions|ambiguous-names|unmatched-names|species-without-row)$/;

/** The tips that have the row of each written name. */
export function placesOf({ names, moved, unmatched }: ImportedTable): Map<string, readonly string[]> {
  const places = new Map<string, readonly string[]>(names.map((name) => [name, [name]]));
  for (const { name, tips } of moved) places.set(name, tips);
  for (const { row } of unmatched) places.set(row.name, []);
  return places;
}

/** Takes the row of each name from its old tips to its new ones, with any edits that the user made to it. */
function moveRows(
  store: RowStore,
  table: ImportedTable,
  { matches }: Resolution,
  tips: readonly string[],
): ImportedTable {
  const present = new Set(tips);
  const waiting = new Map(table.unmatched.map((one) => [one.row.name, one]));
  const moves: { name: string; from: readonly string[]; to: readonly string[]; row?: SpeciesRow }[] = [];
  const moved: ImportedTable['moved'][number][] = [];
  for (const [name, from] of placesOf(table)) {
    // A row may belong to another network of the file.
    const to = matches.get(name)?.tips.map((tip) => tips[tip]) ?? from.filter((tip) => !present.has(tip));
    if (to.length > 1 || (to.length === 1 && to[0] !== name)) moved.push({ name, tips: to });
    if (to.length === from.length && to.every((tip) => from.includes(tip))) continue;
    const { row = store.get(from[0]), fault } = waiting.get(name) ?? {};
    if (fault !== undefined)
      throw new InputError({
        ...fault,
        problem: `In the row of ${quoted(name)} of the species table: ${fault.problem}`,
      });
    moves.push({ name, from, to, row });
  }
  for (const { from, to } of moves) for (const tip of from) if (!to.includes(tip)) store.write(tip, table);
  const loose = new RowStore([]);
  for (const { name, from, to, row } of moves) {
    for (const tip of to) if (!from.includes(tip)) store.write(tip, table, row);
    if (to.length === 0) waiting.set(name, { row: loose.write(name, table, row) });
    else waiting.delete(name);
  }
  return { ...table, moved, unmatched: [...waiting.values()] };
}

function describeMatches(table: ImportedTable, resolution: Resolution, tips: readonly string[]): Notice[] {
  const withRow = new Set([...placesOf(table).values()].flat());
  const fields = NUMBER_FIELDS.filter(
    (field) => table.fields.includes(field) && (field !== 'baseline' || !table.fields.includes('category')),
  );
  return [
    ...describeResolution(resolution, tips).filter(({ code }) => code !== 'unmatched-tips'),
    ...describeAbsent(
      fields,
      tips.filter((tip) => !withRow.has(tip)),
    ),
  ];
}

/** Matches the names of the study's tables again, without their files. */
export function rematchTables(study: Study, { tips, matching }: Renaming): Study {
  if (!study.tables?.length) return study;
  const store = new RowStore(study.species);
  const fresh: Notice[] = [];
  const tables = study.tables.map((old) => {
    const resolution = resolveNames(old.names, tips, matching);
    const table = moveRows(store, old, resolution, tips);
    fresh.push(...describeMatches(table, resolution, tips).map((notice) => asTableNotice(notice, table)));
    return table;
  });
  const isOutdated = ({ code, message }: Notice): boolean =>
    OF_NAMES.test(code) && tables.some(({ name }) => message.startsWith(noticePrefix(name)));
  const kept = (study.speciesNotices ?? []).filter((notice) => !isOutdated(notice));
  return { ...study, species: store.all, tables, speciesNotices: [...kept, ...fresh] };
}
