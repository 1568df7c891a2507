import Papa from 'papaparse';
import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { shortened } from '../../base/words/quoting';
import type { Row } from './sheet';

/** No cell is this long, so its quotation mark was left open. */
const LONGEST_CELL = 4_000_000;

/** The one call of papaparse. Unless the text `isWhole`, its last row is left for the next block. */
export function splitRows(
  text: string,
  delimiter: string,
  { isWhole = true, mostRows = 0, quoteChar = '"' } = {},
): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: '\n', quoteChar, preview: mostRows }).parse(text, 0, !isWhole);
}

const numbersIn = (cells: readonly string[]): string => cells.map((cell) => /^-?[\d.]+$/.test(cell)).join();

/**
 * The records that two stray quotation marks have joined into one row, if that is what it is: each of its lines
 * is then as wide as the table. Prose holds commas too, so there the lines must also have their numbers alike.
 */
export function swallowedRows(
  cells: readonly string[],
  delimiter: string,
  width: number,
): string[][] | undefined {
  const lines = cells
    .join(delimiter)
    .split('\n')
    .map((line) => line.split(delimiter));
  if (width < 2 || lines.some(({ length }) => length !== width)) return undefined;
  if (delimiter === '\t') return lines;
  const areAlike = lines.every((line) => numbersIn(line) === numbersIn(lines[0]));
  return areAlike && width > 2 && (lines.length > 2 || numbersIn(lines[0]).includes('true'))
    ? lines
    : undefined;
}

export function describeStrayQuotes(line: number): Notice {
  const message = `A quotation mark on line ${line} is closed only in a later record, so it is read as plain text.`;
  return { code: 'stray-quotes', message };
}

/** Parses delimited text a block of lines at a time, and keeps no row. Cells are handed over as written. */
export class RowParser {
  readonly notices: Notice[] = [];
  private line = 1;
  /** The number of cells in the last row that took one line. */
  private width = 0;
  /** The start of a row whose quoted cell goes on in the next block. */
  private unfinished = '';
  private readonly isWanted: boolean[] | undefined;

  /** Cells outside the `wanted` columns may be left out. */
  constructor(
    private readonly delimiter: string,
    private readonly hasQuotes: boolean,
    private readonly onRow: (row: Row) => void,
    wanted?: readonly number[],
  ) {
    this.isWanted = wanted && Array.from({ length: Math.max(...wanted) + 1 }, (_, i) => wanted.includes(i));
  }

  push(block: string): void {
    const text = this.unfinished + (block === '' || block.endsWith('\n') ? block : `${block}\n`);
    this.unfinished = '';
    const isTabbed = this.delimiter === '\t';
    if (isTabbed && !(this.hasQuotes && text.includes('"'))) return this.splitAtTabs(text);
    const { data, errors, meta } = splitRows(text, this.delimiter, { isWhole: false });
    if (errors.length > 0 && isTabbed) return this.splitAtTabs(text);
    const mayBreakLines = text.includes('"');
    for (const cells of data.slice(0, errors[0]?.row)) {
      if (mayBreakLines && cells.some((cell) => cell.includes('\n'))) this.addRowOfSeveralLines(cells);
      else {
        this.width = cells.length;
        this.onRow({ line: this.line++, cells });
      }
    }
    if (errors.length > 0) throw this.openQuote(text.slice(Math.max(0, (errors[0].index ?? 0) - 1)));
    this.unfinished = text.slice(meta.cursor);
    if (this.unfinished.length > LONGEST_CELL) throw this.openQuote(this.unfinished);
  }

  private addRowOfSeveralLines(cells: string[]): void {
    const swallowed = swallowedRows(cells, this.delimiter, this.width || cells.length);
    if (swallowed && this.notices.length === 0) this.notices.push(describeStrayQuotes(this.line));
    for (const row of swallowed ?? [cells]) {
      this.onRow({ line: this.line, cells: row });
      this.line += row.join('').split('\n').length;
    }
  }

  end(): void {
    if (this.unfinished === '') return;
    if (this.delimiter !== '\t') throw this.openQuote(this.unfinished);
    this.splitAtTabs(this.unfinished);
  }

  /** Cuts out only the wanted cells. A GBIF download has 50 columns of which few are needed, and cutting out the rest would take most of the time. */
  private splitAtTabs(text: string): void {
    const { isWanted } = this;
    for (let at = 0, end; (end = text.indexOf('\n', at)) >= 0; at = end + 1) {
      const line = text.slice(at, end);
      const cells = isWanted === undefined ? line.split('\t') : new Array<string>(isWanted.length).fill('');
      for (let column = 0, from = 0; isWanted && column < isWanted.length && from < line.length; column++) {
        const next = line.indexOf('\t', from) + 1 || line.length + 1;
        if (isWanted[column]) cells[column] = line.slice(from, next - 1);
        from = next;
      }
      this.onRow({ line: this.line++, cells });
    }
  }

  private openQuote(text: string): InputError {
    return new InputError({
      code: 'open-quote',
      problem: 'A quotation mark in this row is not closed at the end of its cell.',
      remedy: 'Close it, or remove it.',
      place: { line: this.line, column: 1, excerpt: shortened(text.split('\n', 1)[0]) },
    });
  }
}
