import { faultOf, InputError, type Fault } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { quoted } from '../../base/words/quoting';
import type { Table } from './open-tables';
import { cleanCell, findOverflow, placeOf, textOf, type Cell, type Row } from './sheet';

/** A table parted into its header and the rows below. */
export interface Body {
  readonly table: Table;
  readonly headerRow: number;
  /** The heading of each column, empty where there is none. */
  readonly headings: readonly string[];
  /** The first rows below the header. */
  readonly rows: readonly Row[];
  /** The lines of the rows that are left out. */
  readonly skippedLines: readonly number[];
}

export function bodyOf(table: Table, headerRow: number, skippedLines: readonly number[] = []): Body {
  if (headerRow >= table.rows.length) {
    const problem = `The header cannot be row ${headerRow + 1}.`;
    throw new InputError({ code: 'no-such-row', problem, remedy: 'Choose one of the first rows.' });
  }
  const rows = table.rows.slice(headerRow + 1).filter(({ line }) => !skippedLines.includes(line));
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  // Above a table with no header there may still be a title.
  if (headerRow < 0 || (width > 1 && table.rows[headerRow].cells.slice(1).join('') === '')) {
    return { table, headerRow, rows, skippedLines, headings: new Array<string>(width).fill('') };
  }
  const headings = table.rows[headerRow].cells.map(String);
  // R writes row names with no heading above them.
  const hasRowNames =
    table.delimiter !== undefined &&
    headings[0] !== '' &&
    rows.every(({ cells }) => cells.length === headings.length + 1) &&
    rows.some(({ cells }) => cells.at(-1) !== '') &&
    new Set(rows.map(({ cells }) => cells[0])).size === rows.length &&
    !/^(?:sites?|species|id|name)$/i.test(headings[0]);
  return { table, headerRow, rows, skippedLines, headings: hasRowNames ? ['', ...headings] : headings };
}

/** The filled cells of a column, in the first rows. */
export function valuesIn({ rows }: Body, column: number | undefined, most = Infinity): string[] {
  return rows
    .slice(0, most)
    .map((row) => textOf(row, column))
    .filter((text) => text !== '');
}

export function nameOfColumn({ headings }: Body, column: number): string {
  return headings[column] ? quoted(headings[column]) : `column ${column + 1}`;
}

/** Hands over each row below the header that has something in it, but for a repeat of the header. */
export function scanBody(
  body: Body,
  onRow: (row: Row) => void,
  wanted?: readonly number[],
): Promise<Notice[]> {
  const { table, headings } = body;
  const header = table.rows[body.headerRow] as Row | undefined;
  const isHeading = (cell: unknown, column: number): boolean =>
    cell === header?.cells[column] || (wanted !== undefined && !wanted.includes(column));
  const skipped = new Set(body.skippedLines);
  return table.scan((row) => {
    const { line, cells } = row;
    if (line <= (header?.line ?? 0) || cells.every((cell) => cell === '') || cells.every(isHeading)) return;
    if (skipped.has(line)) return;
    if (cells.length > headings.length) {
      const tidy = { line, cells: cells.map((cell) => cleanCell(String(cell))) };
      const [fault] = findOverflow([tidy], { line: 0, cells: headings }, table.delimiter);
      if (fault !== undefined) throw new InputError(fault);
    }
    onRow(row);
  }, wanted);
}

/** Gives the place of the cell to an error in reading it. */
export function inCell<T>(row: Row, column: number, read: (text: string) => T): T {
  try {
    return read(cleanCell(textOf(row, column)));
  } catch (error) {
    throw new InputError({ ...faultOf(error), place: placeOf(row, column) });
  }
}

/** Names the column in a fault about one of its cells. */
export function withColumnName(fault: Fault, headings: readonly Cell[]): Fault {
  const heading = String(headings[(fault.place?.column ?? 0) - 1] ?? '');
  if (heading === '' || !isCellFault(fault)) return fault;
  return { ...fault, problem: `In the column ${quoted(heading)}: ${fault.problem}` };
}

/** Whether leaving out the cell's column or row would mend the fault. */
export const isCellFault = ({ code, place }: Fault): boolean =>
  place !== undefined && /^(?:bad-(?!areas|taxset)|conflicting-site|mixed-currencies)/.test(code);

/** The table that was asked for, or else the first of the greatest merit. */
export function chooseTable(
  tables: readonly Table[],
  given: number | undefined,
  meritOf: (table: Table) => number,
): { sheet: number; notices: Notice[] } {
  const merits = given === undefined && tables.length > 1 ? tables.map(meritOf) : [0];
  const sheet = given ?? merits.indexOf(Math.max(...merits));
  if (sheet >= tables.length) {
    const problem = `There is no sheet ${sheet + 1}.`;
    throw new InputError({
      code: 'no-such-sheet',
      problem,
      remedy: `Choose one from 1 to ${tables.length}.`,
    });
  }
  const message = `Of ${tables.length} tables, only ${quoted(tables[sheet].name)} is read.`;
  return { sheet, notices: tables.length > 1 ? [{ code: 'sheet-chosen', message }] : [] };
}

/** What a dialog shows of a table. */
export interface TableSample {
  readonly sheets: readonly string[];
  /** The heading of each column, or "Column 2" where there is none. */
  readonly headers: readonly string[];
  /** The first rows below the header. */
  readonly sample: readonly (readonly string[])[];
  /** The line of each of those rows in the file. */
  readonly sampleLines: readonly number[];
}

export function previewOf({ headings, table, headerRow }: Body, tables: readonly Table[]): TableSample {
  const rows = table.rows.slice(headerRow + 1, headerRow + 9);
  return {
    sheets: tables.map(({ name }) => name),
    headers: headings.map((heading, column) => heading || `Column ${column + 1}`),
    sampleLines: rows.map(({ line }) => line),
    sample: rows.map((row) => headings.map((_, column) => textOf(row, column))),
  };
}
