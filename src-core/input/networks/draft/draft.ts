import type { Numeral } from '../../../base/arithmetic/numeral';
import type { Notice } from '../../../base/notice';
import type { EdgeColumns } from '../../../model/network/build-network';
import type { SplitSystem } from './split-system';

/** A network as its file gives it: rooted and acyclic, with named species, but with nothing filled in. */
export interface Draft {
  readonly name: string | undefined;
  readonly labels: readonly (string | undefined)[];
  readonly edges: EdgeColumns<Numeral | undefined>;
  /** What the reader assumed. Their `edges` index the draft's edges. */
  readonly notices: readonly Notice[];
  /** The splits of a split network. Until it is rooted, its edges do no more than list its taxa, in order. */
  readonly splitSystem?: SplitSystem;
}
