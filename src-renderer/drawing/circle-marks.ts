import type { Circle } from '../../src-core/output/figure/circle';
import {
  branchPaths,
  lineagesOf,
  stylesOf,
  thinning,
  type Styles,
} from '../../src-core/output/figure/circle-branches';
import { chordShapes, chordStroke, type Chord } from '../../src-core/output/figure/circle-chords';
import { nameShapes, type PlacedName } from '../../src-core/output/figure/circle-names';
import { textOf, type Shape } from '../../src-core/output/figure/shapes';
import { polar } from '../../src-core/output/layout/circular';
import type { MajorTree } from '../../src-core/output/layout/major-tree';
import { textWidth } from '../../src-core/output/layout/text-width';
import { LONGEST_NAME } from './circle-view.svelte';
import type { Size } from './frame';
import type { Marks } from './marks';
import type { DrawingTheme } from './theme';

const [MISSING, SELECTED, HIGHLIGHTED] = [1, 2, 3];
/** Text in the window's font is about this share of its estimated width. */
const INTER_WIDTH = 0.93;
/** In pixels, between a name and the edge of the view. */
const EDGE_GAP = 7;

/** What lies over the branches: missing lengths, the lineages of some species, and the highlight. */
export function overlayStyles(
  tree: MajorTree,
  { highlighted = [], missing = [] }: Pick<Marks, 'highlighted' | 'missing'>,
  species: readonly number[],
): Styles | undefined {
  if (highlighted.length + missing.length + species.length === 0) return undefined;
  const byEdge = new Uint8Array(tree.network.edgeCount);
  for (const edge of missing) byEdge[edge] = MISSING;
  for (const edge of highlighted) byEdge[edge] = HIGHLIGHTED;
  const isAbove = lineagesOf(tree, species);
  return stylesOf(tree, (node) => Math.max(byEdge[tree.edgeAbove[node]], isAbove[node] * SELECTED));
}

export function overlayShapes(circle: Circle, styles: Styles, theme: DrawingTheme, lines: number): Shape[] {
  const width = 3 * thinning(circle, lines);
  return branchPaths(circle, styles).flatMap((d, style) =>
    style === MISSING
      ? { d, stroke: theme.warning, width: 1, dashes: '1.5 2' }
      : { d, stroke: style === SELECTED ? theme.text : theme.highlight, width, isRound: true },
  );
}

export function markedChords(
  circle: Circle,
  chords: readonly Chord[],
  marks: Marks,
  theme: DrawingTheme,
): Shape[] {
  const highlighted = new Set(marks.highlighted);
  return chords.flatMap((chord) =>
    chordShapes(
      chord,
      highlighted.has(chord.edge)
        ? { colour: theme.highlight, width: 2 }
        : chordStroke(circle, marks.gamma?.[chord.edge] ?? 0),
    ),
  );
}

/** With the whole circle in a view of size `within`, each name takes the room up to the edge. */
export function markedNames(
  circle: Circle,
  placed: readonly PlacedName[],
  marks: Marks,
  theme: DrawingTheme,
  within?: Size,
): Shape[] {
  const [chosen, selected] = [new Set(marks.chosen), new Set(marks.selected)];
  return placed.flatMap((one) => {
    const { x, y } = polar(1, one.heading);
    const toEdge = ({ width, height }: Size): number =>
      Math.min(
        (width / 2 - Math.abs(one.start.x)) / Math.abs(x),
        (height / 2 - Math.abs(one.start.y)) / Math.abs(y),
      );
    const [name, ...rest] = nameShapes(
      circle,
      one,
      within ? (toEdge(within) - EDGE_GAP) / INTER_WIDTH : LONGEST_NAME,
      chosen.has(one.species),
    );
    const [isSelected, isCurrent] = [selected.has(one.species), marks.current === one.species];
    if (!isSelected && !isCurrent) return [name, ...rest];
    const box = {
      width: INTER_WIDTH * textWidth(textOf(name.parts), name.size) + 6,
      fill: isSelected ? theme.selection : theme.surface,
      stroke: isCurrent ? theme.kept : undefined,
    };
    return [{ ...name, box, colour: theme.text }, ...rest];
  });
}
