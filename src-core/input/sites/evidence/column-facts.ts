import { meansMissing } from '../../../base/arithmetic/judge-numeral';
import type { Body } from '../../tables/body';
import { textOf, type Row } from '../../tables/sheet';
import { amountIn, isAbsence, NO, YES } from '../records/amounts';

/** Names and sites stand among the first columns, even of a Darwin Core archive. */
export const MOST_COLUMNS = 300;
/** The kind of a column is judged from this many of its different values. */
const MOST_VALUES = 30;

export const distinct = (values: readonly string[]): string[] => [...new Set(values)];
export const hasRepeats = (values: readonly string[]): boolean => new Set(values).size < 0.9 * values.length;
export const isNumeric = (text: string): boolean => /^[-+]?[\d.,]+(?:e[-+]?\d+)?$/i.test(text);

export function firstColumns({ headings }: Body): number[] {
  return [...headings.slice(0, MOST_COLUMNS).keys()];
}

const DATES = [
  /^(?:19|20)\d\d(?:[-/.]?[01]\d(?:[-/.]?[0-3]\d)?)?(?:[T ]\d\d:.*)?$/,
  /^[0-3]?\d[-/.][0-3]?\d[-/.](?:19|20)?\d\d(?: .*)?$/,
  /^[0-3]?\d\.?[ -](?:de )?\p{L}{3,10}\.?[ ,-]+(?:de )?(?:19|20)?\d\d$/u,
  /^\p{L}{3,10}\.? [0-3]?\d,? (?:19|20)\d\d$/u,
  /^[0-2]?\d:[0-5]\d/,
];

export const looksLikeDate = (text: string): boolean => DATES.some((pattern) => pattern.test(text));

/** What the cells of a column show of it, whatever its heading. */
export interface ColumnFacts {
  readonly column: number;
  readonly heading: string;
  /** The text of each sampled row. */
  readonly cells: readonly string[];
  /** The different texts, without blanks. */
  readonly values: readonly string[];
  /** `ticks` are words or marks for yes and no. */
  readonly kind: 'empty' | 'words' | 'ticks' | 'whole-numbers' | 'decimals';
  readonly isDates: boolean;
  /** Whether some cell is 0, or a word for no. */
  readonly hasZeros: boolean;
  readonly hasNegatives: boolean;
  readonly blankShare: number;
}

/** The kind of most of a column's cells: one mistyped amount must be refused, not hide its column and the absences in it. */
function kindOf(counts: ReadonlyMap<string, number>): ColumnFacts['kind'] {
  const known = [...counts.keys()].slice(0, MOST_VALUES).filter((text) => !meansMissing(text));
  if (known.length === 0) return 'empty';
  const cellsOf = (texts: string[]): number => texts.reduce((sum, text) => sum + (counts.get(text) ?? 0), 0);
  const words = known.filter((text) => !isNumeric(text) && (text.length > 20 || amountIn(text) === null));
  if (words.length > 0 && 2 * cellsOf(words) >= cellsOf(known)) return 'words';
  const numbers = known.filter((text) => !words.includes(text) && !YES.test(text) && !NO.test(text));
  if (numbers.length === 0) return 'ticks';
  return numbers.every((text) => /^-?\d+(?:[.,]0+)?$/.test(text)) ? 'whole-numbers' : 'decimals';
}

function describeColumn(rows: readonly Row[], column: number, heading: string): ColumnFacts {
  const cells = rows.map((row) => textOf(row, column));
  const counts = new Map<string, number>();
  for (const text of cells) counts.set(text, (counts.get(text) ?? 0) + 1);
  const blankShare = (counts.get('') ?? 0) / Math.max(1, cells.length);
  counts.delete('');
  const values = [...counts.keys()];
  const first = values.slice(0, MOST_VALUES);
  return {
    column,
    heading,
    cells,
    values,
    kind: kindOf(counts),
    isDates: first.filter(looksLikeDate).length > 0.8 * first.length,
    hasZeros: values.some(isAbsence),
    hasNegatives: values.some((text) => /^[-−](?!9{3,}$)[.,]?\d/.test(text)),
    blankShare,
  };
}

/** How many of the first rows the facts of a column rest on. */
export const sampleSizeOf = ({ headings, rows }: Body): number =>
  headings.length > 100 ? Math.min(300, rows.length) : rows.length;

/** Makes a function that gives the facts of a column in these rows. Each is worked out once, when first needed. */
export function factFinder(body: Body, rows: readonly Row[]): (column: number) => ColumnFacts {
  const sample = rows.slice(0, sampleSizeOf(body));
  const known: ColumnFacts[] = [];
  return (column) => (known[column] ??= describeColumn(sample, column, body.headings[column] ?? ''));
}

export const holdsAmounts = ({ kind }: ColumnFacts): boolean => kind !== 'words';

/** A key for each row, made of its cells in these columns. */
export function keysOf(...columns: (readonly string[])[]): string[] {
  return columns[0].map((_, row) => columns.map((cells) => cells[row]).join('\t'));
}

export const countDistinct = (...columns: (readonly string[])[]): number =>
  new Set(columns.length === 1 ? columns[0] : keysOf(...columns)).size;

/** Whether rows that share a key also share their cell, as the rows of a species share its family. */
export function follows(cells: readonly string[], keys: readonly string[]): boolean {
  return countDistinct(keys, cells) === countDistinct(keys);
}

export const countRuns = (cells: readonly string[]): number =>
  cells.filter((text, row) => text !== cells[row - 1]).length;

/** Whether equal cells stand together, as the rows of a site do on a field sheet. */
export function isInRuns(cells: readonly string[]): boolean {
  const runs = countRuns(cells);
  return runs === countDistinct(cells) && runs < cells.length;
}

/** Whether whole numbers lie far apart, as altitudes do and the numbers of plots do not. */
export function isScattered({ kind, values }: ColumnFacts): boolean {
  const numbers = values.map(Number).filter(Number.isFinite);
  return kind === 'whole-numbers' && Math.max(...numbers) - Math.min(...numbers) > 5 * numbers.length;
}

/** Whether each name is written once, above blanks that stand for it. */
export function isWrittenOnce({ cells, values, blankShare }: ColumnFacts): boolean {
  return cells[0] !== '' && blankShare >= 0.3 && cells.filter(Boolean).length === values.length;
}

export function filledDown(cells: readonly string[]): string[] {
  let last = '';
  return cells.map((text) => (last = text || last));
}
