import type { Notice } from '../../base/notice';
import type { SourceFile } from '../../model/study';
import { decode } from '../text/decode';
import { foreignFile } from '../text/foreign';
import { bytesOf, membersOf, type Member } from '../text/members';
import { openingOf, textBlocks } from '../text/text-blocks';
import { readDelimited } from './delimited';
import { profilesOf } from './export-profiles';
import { checkLineCount } from './limits';
import { RowParser } from './row-parser';
import { cleanCell, type Row, type Sheet } from './sheet';
import { mayBeWorkbook, readWorkbook } from './workbook';

/** A sheet of which only the first rows are at hand, to guess from. */
export interface Table extends Sheet {
  /** The header's row, where the format says which it is. */
  readonly headerRow?: number;
  /** The column that names sites, where the format says which it is. */
  readonly siteColumn?: number;
  /** Hands over every row, perhaps with untidy cells and with only the `wanted` columns. */
  scan(onRow: (row: Row) => void, wanted?: readonly number[]): Promise<Notice[]>;
}

export const FIRST_ROWS = 2000;
const MOST_TABLES = 12;

export function tableOf(sheet: Sheet, notices: Notice[] = []): Table {
  return {
    ...sheet,
    rows: sheet.rows.slice(0, FIRST_ROWS),
    scan: async (onRow) => (sheet.rows.forEach((row) => onRow(row)), [...notices, ...(sheet.notices ?? [])]),
  };
}

/** How a text parts its cells, where its archive says so. */
export interface Dialect {
  readonly delimiter: string;
  readonly hasQuotes: boolean;
}

export async function openText(
  member: Member,
  expected: readonly string[],
  declared?: Dialect,
): Promise<Table> {
  const { name } = member;
  const { text, notices, isWhole } = await openingOf(member, expected);
  const headings = text.slice(0, text.indexOf('\n')).split('\t', 300);
  const isUnquoted = profilesOf(headings).some((profile) => profile.isUnquoted) && !text.startsWith('"');
  const dialect = declared ?? (isUnquoted ? { delimiter: '\t', hasQuotes: false } : undefined);
  if (isWhole && dialect === undefined) return tableOf({ ...readDelimited(text), name }, notices);
  const hasQuotes = dialect?.hasQuotes ?? true;
  const sample = text.slice(0, text.indexOf('\n', 64 * 1024) + 1 || undefined).replace(/"[^"]*"|"/g, 'q');
  const delimiter = dialect?.delimiter ?? readDelimited(sample).delimiter ?? ',';
  if (delimiter === ' ' || !sample.includes(delimiter)) {
    const whole = decode(await bytesOf(member), expected);
    return tableOf({ ...readDelimited(whole.text), name }, whole.notices);
  }
  const rows: Row[] = [];
  new RowParser(delimiter, hasQuotes, ({ line, cells: written }) => {
    const cells = rows.length < FIRST_ROWS ? written.map((cell) => cleanCell(String(cell))) : [];
    if (cells.some((cell) => cell !== '')) rows.push({ line, cells });
  }).push(text);
  const scan: Table['scan'] = async (onRow, wanted) => {
    if (member.bytes !== undefined) checkLineCount(member.bytes);
    const found: Notice[] = [];
    const parser = new RowParser(delimiter, hasQuotes, onRow, wanted);
    for await (const block of textBlocks(member, expected, found)) parser.push(block);
    parser.end();
    return [...found, ...parser.notices];
  };
  return { name, rows, delimiter, scan };
}

/** The files that may be tables. A Darwin Core archive has its records in one, beside much else. */
function likelyTables(members: readonly Member[]): Member[] {
  if (members.length === 1) return [...members];
  const tables = members.filter(({ name }) =>
    /\.(?:[ct]sv|txt|tab|dat|xlsx?|ods)$|(?:^|\/)[^.]+$/i.test(name),
  );
  const core = tables.filter(({ name }) => /(?:^|\/)occurrences?\.\w+$/i.test(name));
  if (core.length > 0 && members.some(({ name }) => name.endsWith('meta.xml'))) return core;
  return tables.sort((a, b) => b.size - a.size).slice(0, MOST_TABLES);
}

/** Every sheet and text table that is not empty. `expected` names help to find a code page. */
export async function openTables(members: readonly Member[], expected: readonly string[]): Promise<Table[]> {
  const tables: Table[] = [];
  for (const member of likelyTables(members)) {
    if (!mayBeWorkbook(await bytesOf(member, 8))) tables.push(await openText(member, expected));
    else tables.push(...(await readWorkbook(await bytesOf(member))).map((sheet) => tableOf(sheet)));
  }
  const filled = tables.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw foreignFile(tables.length === 0 ? 'archive' : 'empty');
  return filled;
}

/** Every sheet of a file in full, whether it is a text or a workbook, and plain, gzipped or in a zip. */
export async function readSheets(
  file: SourceFile,
  expected: readonly string[] = [],
): Promise<{ sheets: Sheet[]; notices: Notice[] }> {
  const members = likelyTables(membersOf([file]));
  if (members.length === 0) throw foreignFile('archive');
  const sheets: Sheet[] = [];
  const notices: Notice[] = [];
  for (const member of members) {
    const bytes = member.bytes ?? (await bytesOf(member));
    if (mayBeWorkbook(bytes)) sheets.push(...(await readWorkbook(bytes)));
    else {
      const decoded = decode(bytes, expected);
      const sheet = readDelimited(decoded.text);
      sheets.push(members.length > 1 ? { ...sheet, name: member.name } : sheet);
      notices.push(...decoded.notices, ...(sheet.notices ?? []));
    }
  }
  return { sheets, notices };
}

/** Enough of a file's start to know its format by, whatever its encoding. */
export function asciiOpening(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 8192).filter((byte) => byte > 0 && byte < 128)).trimStart();
}
