import type { Numeral } from '../base/arithmetic/numeral';
import type { RangeTarget } from './range-target';
import { ALREADY_PROTECTED, type SiteValues } from './site-fields';

/** Anything that is bought whole and protects the species in it: a reserve, a grid cell, a collecting trip. */
export interface Site extends SiteValues {
  readonly name: string;
}

/** Which species of one network occur in which site. It is plain data, so it can cross between processes. */
export interface Occurrences {
  /** The occurrences in site s are numbered from `start[s]` up to, not including, `start[s + 1]`. */
  readonly start: Int32Array;
  /** The species of each occurrence, as a place in `Network.species`. Within a site they rise, so none is there twice. */
  readonly species: Int32Array;
  /** The chance of presence of each occurrence, above 0 and at most 1. Absent when every one is certain. */
  readonly presence?: readonly Numeral[];
  /** The amount of each occurrence, above 0, if amounts were read as they are. Only range targets heed them. */
  readonly amounts?: Float64Array;
}

export interface Sites {
  readonly sites: readonly Site[];
  readonly occurrences: Occurrences;
  /** The target of each species, if the files of the sites give any, as Marxan's do. */
  readonly fileTargets?: readonly (RangeTarget | undefined)[];
}

/** The sites that are already protected. */
export function reservesOf(sites: readonly Site[]): number[] {
  return [...sites.keys()].filter((site) => sites[site].status === ALREADY_PROTECTED);
}
