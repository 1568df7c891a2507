import type { BlobShare } from '../../analyse/blob-shares';
import type { Contribution } from '../../analyse/contributions';
import type { LeastBudget } from '../../analyse/goal';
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

/** A set as the window shows it. */
export interface Shown extends Progress {
  /** By edge: the share of it that the set keeps. */
  readonly gamma: Float64Array;
  /** All diversity. */
  readonly total: number;
  /** False where lengths lie beyond the range of doubles, so that only the set itself means anything. */
  readonly isComparable: boolean;
}

export interface Answer extends Shown {
  readonly solution: Solution;
  /** With a goal turned into its budget. */
  readonly budget: Budget;
  readonly goal?: Pick<LeastBudget, 'status' | 'atLeast'>;
  readonly contributions: readonly Contribution[];
  /** What the set costs in money, whatever the kind of budget. */
  readonly price: Numeral;
  /** The score if no species is protected. */
  readonly unprotected: number;
  /** Only where it differs from the score. */
  readonly expectation?: Expectation;
}

export interface StructureSummary {
  readonly reticulations: number;
  readonly level: number;
  readonly blobs: readonly (BlobShare & { readonly root: number; readonly edges: readonly number[] })[];
}
