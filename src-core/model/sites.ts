import type { Numeral } from '../base/arithmetic/numeral';
import type { Status } from './species-fields';

/** Anything that is bought whole and protects the species in it: a reserve, a grid cell, a collecting trip. */
export interface Site {
  readonly name: string;
  readonly cost?: Numeral;
  readonly status?: Status;
}

/** Which species of one network occur in which site. It is plain data, so it can cross between processes. */
export interface Occurrences {
  /** The occurrences in site s are numbered from `start[s]` up to, not including, `start[s + 1]`. */
  readonly start: Int32Array;
  /** By occurrence: a place in `Network.species`. Within a site they rise, so none is there twice. */
  readonly species: Int32Array;
  /** By occurrence: the chance of presence, above 0 and at most 1. Absent when every one is certain. */
  readonly presence?: readonly Numeral[];
}

export interface Sites {
  readonly sites: readonly Site[];
  readonly occurrences: Occurrences;
}
