import type { Contribution } from '../../analyse/answer/explain';
import type { Answer } from '../../analyse/answer/find-answer';
import type { PlanStage } from '../../analyse/answer/plan-totals';
import type { SpeciesOutcome } from '../../analyse/answer/secured';
import type { BlobShare } from '../../analyse/blob-shares';
import type { DiversityScale } from '../../analyse/scale';
import type { Completed } from '../../input/completion/complete';
import type { Progress } from '../../model/solution';

/** One network of a file, ready to draw. Its notices include those of the file. */
export interface Loaded extends Completed {
  readonly format: string;
  readonly networkIndex: number;
  readonly networkName: string | undefined;
  readonly networkCount: number;
  /** Whether the file looks like the trees of genes, which are data for another network. */
  readonly isGeneTrees: boolean;
  /** One entry for each network of the file, unless they are too many for a menu. */
  readonly networkNames?: readonly (string | undefined)[];
}

/** A set as the window draws it: the answer, or the best so far. */
export interface ScoredSet extends Progress, DiversityScale, SpeciesOutcome {
  /** The share that the set keeps of each edge. */
  readonly gamma: Float64Array;
  /** What its score is called. */
  readonly scoreName: string;
  /** False where lengths lie beyond the range of doubles, so that only the set itself means anything. */
  readonly isComparable: boolean;
}

export interface DrawnAnswer extends ScoredSet, Answer {
  readonly contributions: readonly Contribution[];
  /** The totals of a plan that has too many sites to list. */
  readonly stages?: readonly PlanStage[];
}

export interface StructureSummary {
  readonly reticulations: number;
  readonly level: number;
  readonly blobs: readonly (BlobShare & { readonly root: number; readonly edges: readonly number[] })[];
}
