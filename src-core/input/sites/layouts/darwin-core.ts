import { SaxesParser } from 'saxes';
import { InputError } from '../../../base/input-error';
import { quoted } from '../../../base/words/quoting';
import { openText, type Dialect, type Table } from '../../tables/open-tables';
import { textOf, type Cell, type Row } from '../../tables/sheet';
import { decode } from '../../text/decode';
import { bytesOf, type Member } from '../../text/members';
import { countDistinct } from '../evidence/column-facts';

/** What meta.xml says of one file of a Darwin Core archive. */
interface FileDescription extends Dialect {
  readonly rowType: string;
  readonly isCore: boolean;
  readonly headerLines: number;
  location: string;
  /** The column that joins the file to the core. */
  id?: number;
  readonly fields: { term: string; column?: number; fallback: string }[];
}

/** The terms that may name the place of an event, the best first. */
const PLACE_TERMS = ['locationID', 'locality', 'verbatimLocality', 'parentEventID'];

const lastPart = (uri = ''): string => uri.replace(/^.*[/#:]/, '');

function readMeta(xml: string): FileDescription[] {
  const files: FileDescription[] = [];
  const parser = new SaxesParser();
  let isInLocation = false;
  parser.on('opentag', ({ name, attributes }) => {
    const tag = lastPart(name);
    const file = files.at(-1);
    const column = /^\d{1,4}$/.test(attributes.index ?? '') ? Number(attributes.index) : undefined;
    isInLocation = tag === 'location';
    if (tag === 'core' || tag === 'extension') {
      files.push({
        rowType: lastPart(attributes.rowType),
        isCore: tag === 'core',
        delimiter: (attributes.fieldsTerminatedBy || ',').replace('\\t', '\t').replace(/^ $/, '\t'),
        hasQuotes: attributes.fieldsEnclosedBy !== '',
        headerLines: Number(attributes.ignoreHeaderLines) || 0,
        location: '',
        fields: [],
      });
    } else if (file && (tag === 'id' || tag === 'coreid')) file.id = column;
    else if (tag === 'field')
      file?.fields.push({ term: lastPart(attributes.term), column, fallback: attributes.default ?? '' });
  });
  parser.on('text', (text) => {
    if (isInLocation && files.length > 0) files[files.length - 1].location ||= text.trim();
  });
  parser.on('error', () => {
    const problem = 'The meta.xml of this Darwin Core archive is damaged.';
    throw new InputError({
      code: 'damaged-archive',
      problem,
      remedy: 'Download it again, or unpack it and add its table of occurrences.',
    });
  });
  parser.write(xml).close();
  return files;
}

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

/** Gives each occurrence the columns of its event. A term that both have is taken from the event where it is blank. */
async function withEvents(
  occurrences: Table,
  eventColumn: number,
  events: Table,
  idColumn: number,
): Promise<Table> {
  const eventsById = new Map<string, readonly Cell[]>();
  const notices = await events.scan((row) => eventsById.set(textOf(row, idColumn).trim(), row.cells));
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
  const open = (file: FileDescription): Promise<Table> => {
    const member = members.find(({ name }) => name === meta.name.replace(/meta\.xml$/, () => file.location));
    if (member !== undefined) return openDescribed(file, member, expected);
    const problem = `The archive lacks ${quoted(file.location)}, which its meta.xml names.`;
    throw new InputError({
      code: 'archive-incomplete',
      problem,
      remedy: 'Add the whole archive, as it was downloaded.',
    });
  };
  const core = files.find(({ isCore }) => isCore);
  const records = [core, ...files].find((file) => file?.rowType === 'Occurrence');
  if (records === undefined) return undefined;
  const table = await open(records);
  if (core === undefined || core === records || core.id === undefined || records.id === undefined)
    return table;
  return withEvents(table, records.id, await open(core), core.id);
}
