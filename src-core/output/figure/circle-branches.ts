import type { MajorTree } from '../layout/major-tree';
import { isInView, type Circle } from './circle';
import type { Marks } from './drawing-content';
import { shadeOf, SHADES, strokeOf } from './palette';
import { arc, polarText, type PathShape } from './shapes';

/** How each branch is drawn, as a number: a higher one lies on top, and 0 is not drawn. */
export interface BranchStyles {
  /** The style of the branch above each node. */
  readonly own: Uint8Array;
  /** The highest style among the tips below each node, or else the node's own. */
  readonly tips: Uint8Array;
}

/** A clade of fewer pixels than this at the rim is drawn as one line. */
const FINEST = 0.7;

/** A flag for each node: whether one of these species hangs below it in the major tree. */
function lineagesOf({ network, ancestry }: MajorTree, species: readonly number[]): Uint8Array {
  const isAbove = new Uint8Array(network.nodeCount);
  for (const one of species) {
    for (let node = network.leafOf[one]; node >= 0 && !isAbove[node]; node = ancestry.above[node])
      isAbove[node] = 1;
  }
  return isAbove;
}

function stylesOf({ network, ancestry }: MajorTree, styleOf: (node: number) => number): BranchStyles {
  const own = new Uint8Array(network.nodeCount);
  const tips = new Uint8Array(network.nodeCount);
  for (let node = network.nodeCount - 1; node > 0; node--) {
    own[node] = styleOf(node);
    tips[node] ||= own[node];
    tips[ancestry.above[node]] = Math.max(tips[ancestry.above[node]], tips[node]);
  }
  return { own, tips };
}

/** The path data of each style's branches in view. The work follows the pixels, not the number of species. */
function branchPaths(circle: Circle, { own, tips }: BranchStyles): string[] {
  const { tree, radius, angle, firstAngle, lastAngle, reach, isDrawn, step } = circle.layout;
  const { above, weight } = tree.ancestry;
  const size = circle.radius;
  const paths: string[] = [];
  const add = (style: number, d: string): void => {
    if (style > 0) paths[style] = (paths[style] ?? '') + d;
  };
  let last = { parent: -1, style: 0, angle: 0 };
  for (let i = 1; i < tree.order.length;) {
    const node = tree.order[i];
    const parent = above[node];
    const isFine = (lastAngle[node] - firstAngle[node] + step) * size < FINEST;
    const isOpen = !isFine && tips[node] > 0 && isInView(circle, firstAngle[node], lastAngle[node]);
    i += isDrawn[node] && isOpen ? 1 : weight[node];
    const [from, to] = [angle[parent], angle[node]];
    if (!isDrawn[node] || tips[node] === 0 || !isInView(circle, Math.min(from, to), Math.max(from, to)))
      continue;
    const elbow = arc(radius[parent] * size, from, to);
    if (!isFine) add(own[node], `${elbow}L${polarText(radius[node] * size, to)}`);
    else if (parent !== last.parent || tips[node] > last.style || (to - last.angle) * size >= FINEST) {
      add(tips[node], `${elbow}L${polarText(reach[node] * size, to)}`);
      last = { parent, style: tips[node], angle: to };
    }
  }
  return paths;
}

/** Branches by their share kept. Those that lead to a stressed species lie on top. */
export function shadeStyles(
  tree: MajorTree,
  gamma: ArrayLike<number> | undefined,
  stressed: readonly number[],
): BranchStyles {
  const isStressed = lineagesOf(tree, stressed);
  return stylesOf(
    tree,
    (node) => 1 + shadeOf(gamma?.[tree.edgeAbove[node]] ?? 0) + isStressed[node] * SHADES.length,
  );
}

/** How much thinner than in a row of their own so many lines must be to stay apart at the rim. */
export function lineWidthFactor({ radius }: Circle, lines: number): number {
  return Math.min(Math.max(Math.sqrt((radius * 6) / lines / 45), 0.2), 0.75);
}

export function branchShapes(circle: Circle, styles: BranchStyles, stressedCount: number): PathShape[] {
  const { layout, radius, palette } = circle;
  const thin = Math.min(Math.max(0.3 * layout.step * radius, 0.35), 1);
  return branchPaths(circle, styles).flatMap((d, style) => {
    const shade = (style - 1) % SHADES.length;
    const { colour, width } = strokeOf(shade, palette);
    const others = shade === 0 ? thin : thin * width * 0.4;
    const bold = Math.max(width * lineWidthFactor(circle, stressedCount), others);
    return { d, stroke: colour, width: style > SHADES.length ? bold : others, isRound: true };
  });
}

const OVERLAY = { missing: 1, highlighted: 2 };

/** What lies over the branches: missing lengths, the highlight, or else the lineages of the selected species. */
export function overlayStyles(tree: MajorTree, marks: Marks): BranchStyles | undefined {
  const { highlighted = [], missing = [], selected = [] } = marks;
  if (highlighted.length + missing.length + selected.length === 0) return undefined;
  const styleOfEdge = new Uint8Array(tree.network.edgeCount);
  for (const edge of missing) styleOfEdge[edge] = OVERLAY.missing;
  for (const edge of highlighted) styleOfEdge[edge] = OVERLAY.highlighted;
  // Where a highlight comes with a selection, as for a site, it already shows the lineages.
  const isAbove = lineagesOf(tree, highlighted.length > 0 ? [] : selected);
  return stylesOf(tree, (node) =>
    Math.max(styleOfEdge[tree.edgeAbove[node]], isAbove[node] * OVERLAY.highlighted),
  );
}

export function overlayShapes(circle: Circle, styles: BranchStyles, lineCount: number): PathShape[] {
  const { warning, highlight } = circle.palette;
  const width = 3 * lineWidthFactor(circle, lineCount);
  return branchPaths(circle, styles).flatMap((d, style) =>
    style === OVERLAY.missing
      ? { d, stroke: warning, width: 1, dashes: [1.5, 2] }
      : { d, stroke: highlight, width, isRound: true },
  );
}
