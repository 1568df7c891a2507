import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import { FIRST_ROWS, openText, type Table } from '../../tables/open-tables';
import { textOf, type Cell, type Row } from '../../tables/sheet';
import { decode } from '../../text/decode';
import { bytesOf, type Member } from '../../text/members';
import { countDistinct } from '../evidence/column-facts';
import { readMeta, type FileDescription } from './archive-meta';

/** The terms that may name the place of an event, the best first. */
const PLACE_TERMS = ['locationID', 'locality', 'verbatimLocality', 'parentEventID'];
const INHERITED_TERMS = ['locationID', 'locality', 'decimalLatitude', 'decimalLongitude'];
const DEEPEST_EVENT = 10;

/** The file under the headings that meta.xml gives it, with its default values filled in. */
async function openDescribed(
  file: FileDescription,
  member: Member,
  expected: readonly string[],
): Promise<Table> {
  const table = await openText(member, expected, file);
  const own = file.headerLines > 0 ? table.rows[0]?.cells : undefined;
  const width = Math.max(
    table.rows[0]?.cells.length ?? 0,
    ...file.fields.map(({ column = -1 }) => column + 1),
  );
  const headings: Cell[] = Array.from(
    { length: width },
    (_, column) => own?.[column] ?? (column === file.id ? 'id' : ''),
  );
  const placed = file.fields.map((field) => ({ ...field, column: field.column ?? headings.push('') - 1 }));
  for (const { column, term } of placed) headings[column] = term;
  const defaults = placed.filter(({ fallback }) => fallback !== '');
  const complete = (row: Row): Row => {
    if (defaults.length === 0) return row;
    const cells = headings.map((_, column) => row.cells[column] ?? '');
    for (const { column, fallback } of defaults) cells[column] ||= fallback;
    return { line: row.line, cells };
  };
  const isData = ({ line }: Row): boolean => line > file.headerLines;
  return {
    ...table,
    headerRow: 0,
    rows: [{ line: file.headerLines, cells: headings }, ...table.rows.filter(isData).map(complete)],
    scan: (onRow, wanted) => table.scan((row) => isData(row) && onRow(complete(row)), wanted),
  };
}

function oneAfterAnother([first, ...others]: readonly Table[]): Table {
  return {
    ...first,
    rows: [...first.rows, ...others.flatMap(({ rows }) => rows.slice(1))].slice(0, FIRST_ROWS),
    scan: async (onRow, wanted) => {
      const notices: Notice[] = [];
      for (const table of [first, ...others]) notices.push(...(await table.scan(onRow, wanted)));
      return notices;
    },
  };
}

/** Gives an event that names no place, or has no coordinates, those of the event that it is part of. */
function inheritPlaces(eventsById: Map<string, Cell[]>, terms: readonly Cell[]): void {
  const parentColumn = terms.indexOf('parentEventID');
  const columns = INHERITED_TERMS.map((term) => terms.indexOf(term)).filter((column) => column >= 0);
  if (parentColumn < 0) return;
  const parentOf = (cells: readonly Cell[]): Cell[] | undefined =>
    eventsById.get(String(cells[parentColumn] ?? '').trim());
  for (const cells of eventsById.values()) {
    let parent = parentOf(cells);
    for (let depth = 0; parent !== undefined && depth < DEEPEST_EVENT; depth++) {
      for (const column of columns) cells[column] ||= parent[column] ?? '';
      parent = parentOf(parent);
    }
  }
}

/** Gives each occurrence the columns of its event, or in a checklist of its taxon. These fill only blanks. */
async function withEvents(
  occurrences: Table,
  eventColumn: number,
  events: Table,
  idColumn: number,
): Promise<Table> {
  const eventsById = new Map<string, Cell[]>();
  const notices = await events.scan((row) => eventsById.set(textOf(row, idColumn).trim(), [...row.cells]));
  inheritPlaces(eventsById, events.rows[0].cells);
  const [header, ...records] = occurrences.rows;
  const headings = [...header.cells];
  const places = events.rows[0].cells.map((term) =>
    term !== '' && headings.includes(term) ? headings.indexOf(term) : headings.push(term) - 1,
  );
  const join = (row: Row): Row => {
    const cells = headings.map((_, column) =>
      column < header.cells.length ? (row.cells[column] ?? '') : '',
    );
    const event = eventsById.get(textOf(row, eventColumn).trim());
    if (event) places.forEach((place, column) => (cells[place] ||= event[column] ?? ''));
    return { line: row.line, cells };
  };
  const rows = records.map(join);
  const namesPlaces = (column: number): boolean => {
    const cells = rows.map((row) => textOf(row, column));
    return column >= 0 && !cells.includes('') && countDistinct(cells) > 1;
  };
  return {
    ...occurrences,
    rows: [{ ...header, cells: headings }, ...rows],
    siteColumn: PLACE_TERMS.map((term) => headings.indexOf(term)).find(namesPlaces),
    scan: async (onRow, wanted) => [
      ...notices,
      ...(await occurrences.scan((row) => onRow(join(row)), wanted && [...wanted, eventColumn])),
    ],
  };
}

/** The occurrences of a Darwin Core archive, or `undefined` if these files have no meta.xml that describes any. */
export async function openDarwinCore(
  members: readonly Member[],
  expected: readonly string[],
): Promise<Table | undefined> {
  const meta = members.find(({ name }) => /(?:^|\/)meta\.xml$/.test(name));
  if (meta === undefined) return undefined;
  const files = readMeta(decode(await bytesOf(meta)).text);
  const openPart = (file: FileDescription, location: string): Promise<Table> => {
    const member = members.find(({ name }) => name === meta.name.replace(/meta\.xml$/, () => location));
    if (member !== undefined) return openDescribed(file, member, expected);
    const problem = `The archive lacks ${quoted(location)}, which its meta.xml names.`;
    throw new InputError({
      code: 'archive-incomplete',
      problem,
      remedy: 'Add the whole archive, as it was downloaded.',
    });
  };
  const open = async (file: FileDescription): Promise<Table> => {
    const parts: Table[] = [];
    for (const location of file.locations.length > 0 ? file.locations : [''])
      parts.push(await openPart(file, location));
    return oneAfterAnother(parts);
  };
  const core = files.find(({ isCore }) => isCore);
  const records =
    [core, ...files].find((file) => file?.rowType === 'Occurrence') ??
    files.find(({ rowType }) => rowType === 'Distribution');
  if (records === undefined) return undefined;
  const table = await open(records);
  if (core === undefined || core === records || core.id === undefined || records.id === undefined)
    return table;
  return withEvents(table, records.id, await open(core), core.id);
}
