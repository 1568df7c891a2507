import type { DrawingContent } from '../../../src-core/output/figure/drawing-content';
import { speciesAtRank, type MajorTree } from '../../../src-core/output/layout/major-tree';
import type { RowScene } from '../../../src-core/output/layout/row-scene';
import { revealedEdges } from '../stage';

/** Whether the change needs a new layout, or restyling will do. */
export function movesLines(
  before: DrawingContent,
  after: DrawingContent,
  { tree, arrows }: RowScene,
): boolean {
  const keys = ['branches', 'minorEdges', 'minProbability'] as const;
  if (before.annotations !== after.annotations) return true;
  if (keys.some((key) => before.view[key] !== after.view[key])) return true;
  if (after.view.minorEdges === 'kept' && before.marks.gamma !== after.marks.gamma) return true;
  const wereRevealed = revealedEdges(before);
  if (wereRevealed.join() === revealedEdges(after).join()) return false;
  return wereRevealed.length > 0 || arrows.length < tree.minorEdges.length;
}

/** Whether two trees draw the same species in the same order. */
export function isSameOrder(a: MajorTree, b: MajorTree): boolean {
  const nameAt = (tree: MajorTree, rank: number): string => tree.network.species[speciesAtRank(tree, rank)];
  return (
    a.leaves.length === b.leaves.length && a.leaves.every((_, rank) => nameAt(a, rank) === nameAt(b, rank))
  );
}
