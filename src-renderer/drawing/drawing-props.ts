import type { SpeciesRow } from '../../src-core/model/model';
import type { Network } from '../../src-core/model/network/network';
import type { ViewOptions } from '../../src-core/output/layout/view-options';
import type { Point } from '../../src-core/output/layout/layout';
import type { DrawingContent } from './content';
import type { Controls, Pointed, Summary } from './controls';

/** Species and edges go by their numbers in `network`. Pass raw state: proxies of large arrays are slow. */
export interface DrawingProps {
  /** A new object is laid out afresh. A change of any other prop only restyles. */
  network: Network;
  /** The species table, for categories, rings and the names of clades. */
  rows?: readonly SpeciesRow[];
  /** Of the branch lengths. */
  unit?: string;
  /** What the legend and the tooltip call the species of `chosen`. */
  chosenWord?: string;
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
  onunit?: (unit: string | undefined) => void;
}

/** Of the component that draws one layout. */
export interface StageProps {
  content: DrawingContent;
  onready: (controls: Controls) => void;
  onsummary: (summary: Summary) => void;
  /** `at` is in pixels of the stage. */
  onhover: (pointed: Pointed, at: Point) => void;
  onactivate: (pointed: Pointed, additive: boolean) => void;
}
