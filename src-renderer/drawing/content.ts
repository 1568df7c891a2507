import type { Annotations } from '../../src-core/output/figure/rings';
import type { MajorTree } from '../../src-core/output/layout/major-tree';
import type { Scene } from '../../src-core/output/layout/scene';
import type { ViewOptions } from '../../src-core/output/layout/view-options';
import type { LayoutOptions } from '../../src-core/output/layout/visible-parts';
import type { Size } from './frame';
import type { Marks } from './marks';
import type { DrawingTheme } from './theme';

/** What the window asks the drawing to show. */
export interface DrawingContent {
  readonly tree: MajorTree;
  readonly annotations: Annotations;
  readonly theme: DrawingTheme;
  readonly unit?: string;
  readonly chosenWord: string;
  readonly view: ViewOptions;
  readonly marks: Marks;
  readonly size: Size;
}

/** A highlight of more edges than this is about the network as a whole: showing each would bury it. */
const MOST_EDGES_TO_REVEAL = 300;

/** The highlighted edges, if clades should open and filters give way for them. */
export function revealedEdges({
  tree: { network },
  marks: { highlighted = [] },
}: DrawingContent): readonly number[] {
  return highlighted.length > MOST_EDGES_TO_REVEAL
    ? []
    : highlighted.filter((edge) => edge < network.edgeCount);
}

export function layoutOptions(content: DrawingContent): LayoutOptions {
  return { ...content.view, gamma: content.marks.gamma, pinned: new Set(revealedEdges(content)) };
}

/** Whether the change needs a new layout, or restyling will do. */
export function movesLines(before: DrawingContent, after: DrawingContent, { tree, arrows }: Scene): boolean {
  const keys = ['branches', 'minorEdges', 'minProbability'] as const;
  if (before.annotations !== after.annotations || keys.some((key) => before.view[key] !== after.view[key]))
    return true;
  if (after.view.minorEdges === 'kept' && before.marks.gamma !== after.marks.gamma) return true;
  const [was, is] = [revealedEdges(before), revealedEdges(after)];
  return was.join() !== is.join() && (was.length > 0 || arrows.length < tree.minorEdges.length);
}

export function isSameOrder(a: MajorTree, b: MajorTree): boolean {
  const nameAt = ({ network, leaves }: MajorTree, rank: number): string =>
    network.species[network.speciesAt[leaves[rank]]];
  return (
    a.leaves.length === b.leaves.length && a.leaves.every((_, rank) => nameAt(a, rank) === nameAt(b, rank))
  );
}
