import type { FileHash } from '../base/file-hash';
import type { Fault } from '../base/input-error';
import type { SpeciesRow } from './model';
import type { SpeciesField } from './species-fields';

/** Enough of a species table to match its names again. The values of the rows that have a tip are in the study. */
export interface ImportedTable {
  /** The name of its file. */
  readonly name: string;
  /** Its file as a report identifies it. Projects of versions 1 and 2 did not record this. */
  readonly file?: FileHash;
  /** The heading of its column of names. */
  readonly nameHeading?: string;
  /** The fields that it gives and no later table has replaced. A plain list has none. */
  readonly fields: readonly SpeciesField[];
  /** The same for its other columns, by heading. */
  readonly others?: readonly string[];
  /** The names as written. Unless it is moved or unmatched, each is the very name of its tip. */
  readonly names: readonly string[];
  readonly moved: readonly { readonly name: string; readonly tips: readonly string[] }[];
  /** The rows that have no tip, under their written names. A row with a fault cannot be given to a tip. */
  readonly unmatched: readonly { readonly row: SpeciesRow; readonly fault?: Fault }[];
}
