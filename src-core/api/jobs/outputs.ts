import type { BlobShare } from '../../analyse/blob-shares';
import type { ComparisonCurves, ComparisonPoint } from '../../analyse/comparison-curves';
import type { Contribution } from '../../analyse/contributions';
import type { LeastBudget } from '../../analyse/goal';
import type { AvertedLoss } from '../../analyse/ranking/top-of-list';
import type { SiteContribution } from '../../analyse/sites/chosen-sites';
import type { Numeral } from '../../base/arithmetic/numeral';
import type { Completed } from '../../input/completion/complete';
import type { Budget } from '../../model/problem';
import type { Progress, Solution } from '../../model/solution';
import type { Expectation } from '../../score/expectation';

/** One network of a file, ready to draw. Its notices include those of the file. */
export interface Loaded extends Completed {
  readonly format: string;
  readonly networkIndex: number;
  readonly networkName: string | undefined;
  readonly networkCount: number;
  /** One entry for each network of the file, unless they are too many for a menu. */
  readonly networkNames?: readonly (string | undefined)[];
}

/** A set as the window shows it. With sites chosen, `chosen` are sites. */
export interface ScoredSet extends Progress {
  /** By edge: the share of it that the set keeps. */
  readonly gamma: Float64Array;
  /** Only with sites chosen: the species in them. */
  readonly protectedSpecies?: readonly number[];
  /** All diversity. */
  readonly total: number;
  /** False where lengths lie beyond the range of doubles, so that only the set itself means anything. */
  readonly isComparable: boolean;
}

export interface Answer extends ScoredSet {
  readonly solution: Solution;
  /** With a goal turned into its budget. */
  readonly budget: Budget;
  readonly goal?: Pick<LeastBudget, 'status' | 'atLeast'>;
  /** With sites chosen, each `species` is a site. */
  readonly contributions: readonly Contribution[];
  readonly siteContributions?: readonly SiteContribution[];
  /** With sites chosen: the score of all that may be. */
  readonly reachable?: number;
  /** Only where some species may survive unprotected. */
  readonly averted?: AvertedLoss;
  /** What the set costs in money, whatever the kind of budget. */
  readonly price: Numeral;
  /** The score if no species is protected. */
  readonly unprotected: number;
  /** Only where it differs from the score. */
  readonly expectation?: Expectation;
}

export interface Comparison extends ComparisonCurves {
  /** `list` is the top of the EDGE2 list, under the Red List; `richest` the sites with the most species. */
  readonly points: readonly (ComparisonPoint & { readonly list?: number; readonly richest?: number })[];
}

export interface StructureSummary {
  readonly reticulations: number;
  readonly level: number;
  readonly blobs: readonly (BlobShare & { readonly root: number; readonly edges: readonly number[] })[];
}
