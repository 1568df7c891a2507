import type { MajorTree } from '../layout/major-tree';
import type { ScaleBar } from '../layout/scene';
import type { ViewOptions } from '../layout/view-options';
import type { Markup } from './markup';
import type { Annotations, Ring } from './rings';

/** What a figure shows, and how wide it may be within its margins. */
export interface Subject {
  readonly tree: MajorTree;
  readonly annotations: Annotations;
  /** By edge. */
  readonly gamma: ArrayLike<number>;
  readonly chosen: readonly number[];
  /** What the legend calls them. */
  readonly chosenWord: string;
  readonly view: ViewOptions;
  readonly unit?: string;
  readonly width: number;
  /** Whether it is for one column, and so is set in smaller type. */
  readonly isNarrow: boolean;
}

/** The network in one layout, from (0, 0), and what its legend has to say. */
export interface Artwork {
  readonly height: number;
  /** The heights at which it may be cut into strips. */
  readonly cuts: readonly number[];
  /** What lies between two heights. */
  draw(top: number, bottom: number): Markup;
  readonly bar?: ScaleBar;
  /** How minor edges are drawn, if any are. */
  readonly arrows?: 'arrows' | 'chords';
  readonly rings: readonly Ring[];
  readonly caveats: readonly string[];
}

/** Draws within a height, which may be infinite. */
export type Drawer = (height: number) => Artwork;
