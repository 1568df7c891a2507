import type { CategoryColumn } from './category-columns';
import type { Mapping } from './mapping';
import type { Rows } from './read-rows';

/** A species table as it was read, with all that a dialog shows of it. */
export interface Preview extends Rows {
  readonly mapping: Mapping;
  /** What was read, in one line. */
  readonly statement: string;
  /** The names of the sheets; a text file has one, with an empty name. */
  readonly sheets: readonly string[];
  /** The heading of each column, or "Column 2" where there is none. */
  readonly headers: readonly string[];
  /** The first rows below the header. */
  readonly sample: readonly (readonly string[])[];
  /** The line of each of those rows in the file. */
  readonly sampleLines: readonly number[];
  readonly rowCount: number;
  /** The texts in the column of categories that need the user to say what they mean. */
  readonly categoryWords: readonly string[];
  /** Other columns that fit the tips as well as that of the names, until the user has chosen. */
  readonly rivalNameColumns: readonly number[];
  /** Species of the network that have no row. */
  readonly absent: readonly string[];
  /** Unused columns that look like a chance of extinction, to offer as 1 − baseline. */
  readonly extinctionColumns: readonly number[];
  /** The columns that hold Red List categories, used or not, the likeliest first. */
  readonly categoryColumns: readonly CategoryColumn[];
}
