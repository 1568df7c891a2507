import type { Notice } from '../../../base/notice';
import { readDelimited } from '../../tables/delimited';
import { cleanCell, type Row, type Sheet } from '../../tables/sheet';
import { mayBeWorkbook, readWorkbook } from '../../tables/workbook';
import { decode } from '../../text/decode';
import { foreignFile } from '../../text/foreign';
import { checkLineCount } from './limits';
import { bytesOf, type Member } from './members';
import { RowParser } from './row-parser';
import { openingOf, textBlocks } from './text-blocks';

/** A sheet of which only the first rows are at hand, to guess from. */
export interface Table extends Sheet {
  /** Hands over every row, perhaps with untidy cells and with only the `wanted` columns. */
  scan(onRow: (row: Row) => void, wanted?: readonly number[]): Promise<Notice[]>;
}

const FIRST_ROWS = 2000;
const MOST_TABLES = 12;

export function tableOf(sheet: Sheet, notices: Notice[] = []): Table {
  return {
    ...sheet,
    rows: sheet.rows.slice(0, FIRST_ROWS),
    scan: async (onRow) => (sheet.rows.forEach((row) => onRow(row)), notices),
  };
}

async function openText(member: Member, expected: readonly string[]): Promise<Table> {
  const { name } = member;
  const { text, notices, isWhole } = await openingOf(member, expected);
  // GBIF never quotes a cell, so two stray marks must not swallow the records between them.
  const hasQuotes = !/^gbifID\t/.test(text);
  if (isWhole && hasQuotes) return tableOf({ ...readDelimited(text), name }, notices);
  const sample = text.slice(0, text.indexOf('\n', 64 * 1024) + 1 || undefined).replace(/"[^"]*"|"/g, 'q');
  const delimiter = hasQuotes ? (readDelimited(sample).delimiter ?? ',') : '\t';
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
    return found;
  };
  return { name, rows, delimiter, scan };
}

/** Of several files, those that may be tables. A Darwin Core archive has its records in one, beside much else. */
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

/** Enough of a file's start to know its format by, whatever its encoding. */
export function asciiOpening(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 8192).filter((byte) => byte > 0 && byte < 128)).trimStart();
}
