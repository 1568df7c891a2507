import type { TextShape } from '../figure/shapes';
import type { Path } from './paths';

export interface Ink {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly opacity?: number;
}

/** A canvas or an SVG, in pixels. */
export interface Surface {
  /** Sets the ink for what is drawn next. */
  use(ink: Ink): void;
  /** Rings are filled together, by the even-odd rule. */
  paths(paths: readonly Path[], areRings: boolean): void;
  circle(x: number, y: number, radius: number): void;
  /** A filled rectangle of a few pixels. */
  speck(left: number, top: number, right: number, bottom: number): void;
  /** Draws level, upright text. */
  text(text: TextShape): void;
}
