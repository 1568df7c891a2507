/**
 * What the open sites can still add, as a sum of terms; docs/developers/solver.md has the derivation. A term has a
 * hazard u: infinite if one of its sure sites is chosen, and otherwise the sum of the rates of its chosen
 * sites and of the outputs of its links. A term with a weight adds weight * (1 - e^-u) to the score. A link
 * stands for an edge of probability p below 1, and its output is -ln(1 - p * (1 - e^-u)).
 */
export interface Terms {
  /** The open sites. Everything else here refers to a site by its place in this list. */
  readonly sites: Int32Array;
  readonly count: number;
  /** Each term's weight: 0 for a link, and `Infinity` for a species that must be covered, whose hazard must reach 1. */
  readonly weight: readonly number[];
  /** The probability p of each link, and 0 for any other term. */
  readonly passing: readonly number[];
  /** Term t has its sure sites from `start[t]`, and the others that affect it from `split[t]` to `start[t + 1]`. */
  readonly start: readonly number[];
  readonly split: readonly number[];
  readonly entries: Int32Array;
  /** Each entry's rate: 0 for a site that acts only through links. Empty if all do. */
  readonly rates: Float64Array;
  /** Term t reads the earlier terms `links[linkStart[t]]` up to `links[linkStart[t + 1]]`, each so many times. */
  readonly linkStart: readonly number[];
  readonly links: readonly number[];
  readonly times: readonly number[];
  /** Lagrange multipliers to start from, three for each term: see `SiteRelaxation`. */
  readonly prices: Float64Array;
}

/** The most entries that stay within about a gigabyte, with the copies that a search makes. */
export const MAX_ENTRIES = 24_000_000;
export const ENTRIES_PER_LINK = 4;

export function entryCount({ entries, rates, links }: Terms): number {
  return entries.length + 2 * rates.length + ENTRIES_PER_LINK * links.length;
}

export function linkOutput(passing: number, hazard: number): number {
  return -Math.log1p(passing * Math.expm1(-hazard));
}
