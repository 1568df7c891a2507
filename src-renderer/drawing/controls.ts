import type { Drawn } from '../../src-core/output/figure/captions';

/** What the pointer or the keyboard is on: an edge, or the species from one rank up to, not including, another. */
export interface Pointed {
  readonly edge?: number;
  readonly run?: { readonly from: number; readonly to: number };
}

/** What the toolbar and the keys ask of either layout. */
export interface Controls {
  /** Where the keyboard or the search is. */
  readonly cursor: Pointed;
  zoomIn(): void;
  zoomOut(): void;
  fit(): void;
  panBy(x: number, y?: number): void;
  turnWheel(event: WheelEvent): void;
  /** Moves the cursor on by so many rows. */
  step(rows: number): void;
  /** Shows a species and puts the cursor on it, or takes the cursor away. */
  point(species: number | undefined): void;
  showSpecies(species: number): void;
  /** Shows what a wedge or a named clade holds. */
  open(run: NonNullable<Pointed['run']>): void;
}

/** What the toolbar and the legend say of the drawing. */
export interface Summary {
  readonly drawn: Drawn & { readonly age?: number };
  /** On the screen, from the root to the tips. */
  readonly pixels: number;
  /** Where the root is, in a rectangular layout. */
  readonly left?: number;
  readonly note?: string;
}
