import type { Network } from '../../src-core/model/network/network';
import type { ViewOptions } from '../../src-core/output/layout/view-options';

/** Species and edges go by their numbers in `network`. Pass raw state: proxies of large arrays are slow. */
export interface DrawingProps {
  /** A new object is laid out afresh. A change of any other prop only restyles. */
  network: Network;
  /** By edge: the share of it that is kept. Without it the network is drawn plain. */
  gamma?: ArrayLike<number>;
  /** The optimal set. */
  chosen?: readonly number[];
  /** "My selection". */
  mine?: readonly number[];
  /** The species selected in the table or the drawing. The last one is brought into view. */
  selected?: readonly number[];
  /** The edges of a blob or a note. They light up and are brought into view. */
  highlighted?: readonly number[];
  /** Edges whose length the file does not give. */
  missing?: readonly number[];
  view?: ViewOptions;
  /** `additive` is true when Shift, Ctrl or Cmd is held. */
  onspecies?: (species: number, additive: boolean) => void;
  onedge?: (edge: number) => void;
  /** A click on nothing, or Escape. */
  onclear?: () => void;
}
