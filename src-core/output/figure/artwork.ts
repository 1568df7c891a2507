import type { ScaleBar } from '../layout/row-scene';
import type { DrawingContent, Marks } from './drawing-content';
import type { MinorEdgeForm } from './legend';
import type { Markup } from './markup';
import type { Ring } from './rings';

export interface FigureContent extends DrawingContent {
  readonly marks: Required<Pick<Marks, 'gamma' | 'chosen'>>;
  /** The width within the margins. */
  readonly width: number;
  /** Whether the figure is for one column, and so is set in smaller type. */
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
  readonly minorEdges?: MinorEdgeForm;
  readonly rings: readonly Ring[];
  readonly caveats: readonly string[];
}

/** Draws within a height, which may be infinite. */
export type DrawWithinHeight = (height: number) => Artwork;
