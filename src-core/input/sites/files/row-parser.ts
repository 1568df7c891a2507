import Papa from 'papaparse';
import { InputError } from '../../../base/input-error';
import { shortened } from '../../../base/words/quoting';
import type { Row } from '../../tables/sheet';

/** No cell is this long, so its quotation mark was left open. */
const LONGEST_CELL = 4_000_000;

/** Parses delimited text a block of lines at a time, and keeps no row. Cells are handed over as written. */
export class RowParser {
  private line = 1;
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
    const parser = new Papa.Parser({ delimiter: this.delimiter, newline: '\n' });
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, true);
    if (errors.length > 0 && isTabbed) return this.splitAtTabs(text);
    const mayBreakLines = text.includes('"');
    for (const cells of data.slice(0, errors[0]?.row)) {
      this.onRow({ line: this.line++, cells });
      if (mayBreakLines)
        for (const cell of cells) if (cell.includes('\n')) this.line += cell.split('\n').length - 1;
    }
    if (errors.length > 0) throw this.openQuote(text.slice(Math.max(0, (errors[0].index ?? 0) - 1)));
    this.unfinished = text.slice(meta.cursor);
    if (this.unfinished.length > LONGEST_CELL) throw this.openQuote(this.unfinished);
  }

  end(): void {
    if (this.unfinished === '') return;
    if (this.delimiter !== '\t') throw this.openQuote(this.unfinished);
    this.splitAtTabs(this.unfinished);
  }

  /** Of the 50 columns of a GBIF download four are needed, and cutting out the rest would take most of the time. */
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
