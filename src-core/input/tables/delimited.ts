import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { FIELD_KEYS } from '../../model/species-fields';
import { MAX_EDGES } from '../text/limits';
import { errorAt } from '../text/place';
import { describeStrayQuotes, splitRows, swallowedRows } from './row-parser';
import { cleanCell, textOf, type Row, type Sheet } from './sheet';

/** In order of preference: a table with decimal commas splits evenly at those too. */
const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 200;

/** How many rows have the commonest number of cells, if that is two or more. */
function evenness(sample: string, delimiter: string): number {
  const counts = new Map<number, number>();
  const { data } = splitRows(sample, delimiter, { mostRows: SAMPLE_ROWS });
  for (const { length } of data) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  // Typed tables leave trailing cells out, so any row that splits counts for something.
  return [...counts.values()].reduce((sum, count) => sum + count, 0) + Math.max(0, ...counts.values()) / 2;
}

/** The Red List's exports: cells of many lines, full of semicolons, leave a sample with few rows to judge by. */
function isCsvOfProse(sample: string): boolean {
  if (!/^[^\n\t;|]+\n/.test(sample)) return false;
  const { data } = splitRows(sample, ',', { mostRows: SAMPLE_ROWS });
  const whole = data.slice(0, -1);
  return (
    whole.every(({ length }) => length > 2 && length === data[0].length) &&
    data.some((cells) => cells.some((cell) => cell.length > 500 || cell.includes('\n')))
  );
}

function findDelimiter(text: string): string {
  const sample = text.slice(0, 64 * 1024);
  if (isCsvOfProse(sample)) return ',';
  const scores = DELIMITERS.map((delimiter) => evenness(sample, delimiter));
  const best = Math.max(...scores);
  const lines = sample.split('\n', SAMPLE_ROWS).filter((line) => line.trim() !== '').length;
  return best <= lines / 3 ? ' ' : DELIMITERS[scores.findIndex((score) => score >= best * 0.9)];
}

/** Columns parted by runs of spaces, whose cells may hold single ones. */
function isLinedUp(text: string): boolean {
  const lines = text
    .slice(0, 64 * 1024)
    .split('\n', SAMPLE_ROWS)
    .filter((line) => line.trim() !== '');
  const widthsBy = (gap: RegExp): Set<number> => new Set(lines.map((line) => line.trim().split(gap).length));
  const widths = widthsBy(/ {2,}/);
  return widths.size === 1 && !widths.has(1) && widthsBy(/ +/).size > 1;
}

function checkRowCount(text: string): void {
  let rows = 0;
  for (let at = text.indexOf('\n'); at >= 0 && rows <= MAX_EDGES; at = text.indexOf('\n', at + 1)) rows++;
  if (rows <= MAX_EDGES) return;
  const problem = 'The table is longer than the limit of 2,000,000 rows.';
  throw new InputError({ code: 'table-too-large', problem, remedy: 'Keep only the rows that you need.' });
}

const VALUE_HEADING = new RegExp(`^(?:${FIELD_KEYS.join('|')}|extinction|pext)\\b`, 'i');

/** R writes row names with no heading above them, which would put every other heading over the wrong column. */
function alignHeader(rows: Row[]): void {
  const [header, ...data] = rows;
  if (data.length === 0 || data.some(({ cells }) => cells.length !== header.cells.length + 1)) return;
  const areRowNames =
    VALUE_HEADING.test(textOf(header, 0)) || data.every((row) => /^\d+$/.test(textOf(row, 0)));
  if (areRowNames) rows[0] = { ...header, cells: ['', ...header.cells] };
}

/** Curly quotes around a cell, and a space before an opening quote, are not CSV but are often typed. */
function straightenQuotes(text: string, delimiter: string): string {
  const mark = `\\u{${delimiter.charCodeAt(0).toString(16)}}`;
  return text
    .replace(new RegExp(`(^|${mark}) ?[“„]([^“”„"\\n]+)[”“](?=${mark}|$)`, 'gmu'), '$1"$2"')
    .replace(new RegExp(`(${mark}) "(?!")`, 'gu'), '$1"');
}

/** The text as plain CSV, and what parts its cells. Lines keep their numbers. */
function tidy(source: string): { text: string; delimiter: string } {
  const declared = /^"?sep=(.)"?\n/i.exec(source);
  // Markdown's fences and rules hold no data.
  const text = source
    .slice(declared === null ? 0 : declared[0].length - 1)
    .replace(/^```.*|^[-|: ]{3,}$/gm, '');
  const delimiter = declared?.[1] ?? findDelimiter(text);
  if (delimiter !== ' ') return { text: straightenQuotes(text, delimiter), delimiter };
  if (isLinedUp(text)) return { text: text.replace(/(?<=\S) {2,}(?=\S)/g, '\t'), delimiter: '\t' };
  return { text: straightenQuotes(text.replace(/ +/g, ' ').replace(/^ | $/gm, ''), delimiter), delimiter };
}

/** CSV, TSV, text copied from a spreadsheet, or columns lined up with spaces. */
export function readDelimited(source: string): Sheet {
  checkRowCount(source);
  const { text, delimiter } = tidy(source);
  // Spreadsheets copy a cell such as "Big" frog without escaping it, so tabs may come with stray quotes.
  const parse = (quoteChar: string, csv = text): ReturnType<typeof splitRows> =>
    splitRows(csv.replace(/^\ufeff/, ''), delimiter, { quoteChar });
  let { data, errors } = parse('"');
  // Curly quotes may also stand between commas inside a quoted cell, where they must stay as they are.
  const asWritten = errors.length > 0 && delimiter === ',' ? parse('"', source) : undefined;
  if (asWritten?.errors.length === 0) ({ data, errors } = asWritten);
  if (errors.length > 0 && delimiter === '\t') ({ data, errors } = parse('\0'));
  if (errors.length > 0) {
    const at = Math.max(0, (errors[0].index ?? 0) - 1);
    throw errorAt(
      text,
      at,
      'open-quote',
      'This quotation mark is not closed at the end of its cell.',
      'Close it, or remove it.',
    );
  }
  const rows: Row[] = [];
  const notices: Notice[] = [];
  let line = 1;
  const hasLineBreak = (cells: readonly string[]): boolean => cells.some((cell) => cell.includes('\n'));
  for (const parsed of data) {
    const width = rows.at(-1)?.cells.length ?? parsed.length;
    const swallowed = hasLineBreak(parsed) ? swallowedRows(parsed, delimiter, width) : undefined;
    if (swallowed && notices.length === 0) notices.push(describeStrayQuotes(line));
    for (const raw of swallowed ?? [parsed]) {
      const cells = raw.map(cleanCell);
      if (cells.some((cell) => cell !== '')) rows.push({ line, cells });
      line += hasLineBreak(raw) ? raw.join('').split('\n').length : 1;
    }
  }
  if (delimiter === ' ' || delimiter === '\t') alignHeader(rows);
  return { name: '', rows, delimiter, ...(notices.length > 0 && { notices }) };
}
