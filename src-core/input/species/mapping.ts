import type { Category } from '../../model/red-list';
import { FIELD_KEYS } from '../../model/species-fields';
import type { DecimalMark } from '../tables/amounts';

/** What a column may be read as. Extinction gives the baseline, as 1 minus it, and only when the user asks. */
export const FIELDS = ['name', ...FIELD_KEYS, 'extinction'] as const;
export type Field = (typeof FIELDS)[number];

/** The column of each field, from 0. */
export type Columns = { readonly name: number } & { readonly [field in Field]?: number };

/** The user's own words or codes, each with the Red List category that it means. */
export type OwnCategories = readonly (readonly [word: string, category: Category])[];

/** How a table is to be read: guessed at first, then corrected by the user. */
export interface Mapping {
  readonly sheet: number;
  /** The header's place among the rows that are not empty, from 0; -1 if there is no header. */
  readonly headerRow: number;
  readonly columns: Columns;
  /** Further columns to keep for the figure. */
  readonly other?: readonly number[];
  /** The rows that are not read, by their line in the file. */
  readonly skippedLines?: readonly number[];
  readonly categories?: OwnCategories;
  /** Whether the user chose the column of names, or agreed to it. */
  readonly isNameConfirmed?: boolean;
  /** The decimal mark of costs such as 1,200. It is detected if absent. */
  readonly decimal?: DecimalMark;
  /** Suggestions that the user accepted: the name as written, then the species. */
  readonly aliases: readonly (readonly [string, string])[];
}

/** What a table may hold beyond costs, chances, statuses and ranks. */
export interface Wanted {
  readonly withCategories?: boolean;
  /** Columns that could colour a figure. */
  readonly withOthers?: boolean;
  /** Whether names alone will do, as a list of the species to study. */
  readonly mayBeList?: boolean;
}

/** Gives a column to a field, or to none, and takes it from any other. Only one column can give the baseline. */
export function assignColumn(columns: Columns, field: Field, column: number | undefined): Columns {
  const rivals: Field[] = field === 'baseline' || field === 'extinction' ? ['baseline', 'extinction'] : [];
  const others = Object.entries(columns).filter(
    ([other, at]) =>
      other !== field && at !== column && !(column !== undefined && rivals.includes(other as Field)),
  );
  return {
    name: columns.name,
    ...Object.fromEntries(column === undefined ? others : [...others, [field, column]]),
  };
}

export function givesField(columns: Columns, field: Field): boolean {
  return (columns[field] ?? (field === 'baseline' ? columns.extinction : undefined)) !== undefined;
}
