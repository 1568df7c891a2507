import type { Numeral } from '../../../base/arithmetic/numeral';
import type { SplitDetails } from '../../../model/network/splits';

/** A weighted bipartition of the taxa. */
export interface Split extends SplitDetails {
  /** The taxa of either side, by their places in the file's list, from 0. */
  readonly side: Uint16Array;
  readonly weight: Numeral;
}

/** An unrooted split network. */
export interface SplitSystem {
  readonly splits: readonly Split[];
  /** The taxa in their order round the network, if the file gives one. */
  readonly cycle?: readonly number[];
}
