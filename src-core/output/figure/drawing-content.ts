import type { MajorTree } from '../layout/major-tree';
import type { ViewOptions } from '../layout/view-options';
import type { Palette } from './palette';
import type { Annotations } from './rings';
import type { TextShape } from './shapes';

/** All that can change in a drawing without moving anything. Species and edges go by their numbers in the network. */
export interface Marks {
  /** The share of each edge that is kept. Without it the network is drawn plain. */
  readonly gamma?: ArrayLike<number>;
  /** The species of the optimal set. */
  readonly chosen?: readonly number[];
  /** The species of "My selection". */
  readonly mine?: readonly number[];
  /** The species selected in the table or the drawing. The last one is brought into view. */
  readonly selected?: readonly number[];
  /** The edges of a blob or a note. They light up and are brought into view. */
  readonly highlighted?: readonly number[];
  /** The edges whose length the file does not give. */
  readonly missing?: readonly number[];
}

/** What a drawing of a network shows, in the window or on paper. */
export interface DrawingContent {
  readonly tree: MajorTree;
  readonly annotations: Annotations;
  readonly marks: Marks;
  readonly view: ViewOptions;
  readonly palette: Palette;
  /** The unit of the branch lengths. */
  readonly unit?: string;
  /** What the legend calls the chosen species. */
  readonly chosenWord: string;
}

/** A name in a box: filled if its species is selected, and outlined if the keyboard or the search is on it. */
export function markName(
  name: TextShape,
  isSelected: boolean,
  isCurrent: boolean,
  palette: Palette,
): TextShape {
  if (!isSelected && !isCurrent) return name;
  const fill = isSelected ? palette.selection : palette.surface;
  const box = { fill, stroke: isCurrent ? palette.kept : undefined };
  return { ...name, box, colour: isSelected ? palette.text : name.colour };
}
