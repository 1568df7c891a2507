import { meansMissing } from '../../base/arithmetic/judge-numeral';
import { toAmount } from '../tables/amounts';
import { headingOf, textOf, type Row, type Sheet } from '../tables/sheet';
import type { Columns } from './mapping';

// Columns that are known by their content, or that change no score.

const RANKS = {
  family: /^(?:family|familia|famille|familie)(?: ?name)?$/,
  order: /^(?:order|orden|ordem|ordre|ordnung)(?: ?name)?$/,
};

const SAMPLE_ROWS = 2000;
const MOST_OTHERS = 8;
/** A ring of more colours cannot be read. */
const MOST_CLASSES = 12;
const LONGEST_CLASS = 60;
/** Headings that describe an assessment, not its species. */
const BOOKKEEPING = /\b(?:id|language|version|year|date|scopes?|authority|infra|criteria)\b/;

function valuesOf(data: readonly Row[], column: number): string[] {
  return data.map((row) => textOf(row, column)).filter((text) => !meansMissing(text));
}

function freeColumns(
  { rows }: Sheet,
  headerRow: number,
  taken: readonly number[],
): [number, string, string[]][] {
  const data = rows.slice(headerRow + 1, headerRow + 1 + SAMPLE_ROWS);
  return (rows[headerRow]?.cells.slice(0, 200) ?? []).flatMap((cell, column): [number, string, string[]][] =>
    taken.includes(column) || cell === '' ? [] : [[column, headingOf(cell), valuesOf(data, column)]],
  );
}

/** A column headed "order" may as well number the rows. */
export function findRankColumns(sheet: Sheet, headerRow: number, columns: Columns): Partial<Columns> {
  const free = freeColumns(sheet, headerRow, Object.values(columns));
  const found = Object.entries(RANKS).flatMap(([rank, pattern]) => {
    const column = free.find(
      ([, heading, values]) => pattern.test(heading) && values.some((text) => /^\p{L}{3}/u.test(text)),
    );
    return column === undefined ? [] : [[rank, column[0]]];
  });
  return Object.fromEntries(found);
}

/** The columns that sort the species into a few classes, and so could colour a figure. */
export function findClassColumns(sheet: Sheet, headerRow: number, taken: readonly number[]): number[] {
  return freeColumns(sheet, headerRow, taken)
    .filter(([, heading, values]) => {
      const { size } = new Set(values);
      const isWord = (text: string): boolean => text.length <= LONGEST_CLASS && toAmount(text) === undefined;
      return (
        size > 1 &&
        size <= MOST_CLASSES &&
        size < values.length &&
        !BOOKKEEPING.test(heading) &&
        values.every(isWord)
      );
    })
    .map(([column]) => column)
    .slice(0, MOST_OTHERS);
}
