import type { MajorTree } from './major-tree';
import type { HorizontalPlaces } from './scaled-places';
import type { VisibleParts } from './visible-parts';

/** A drawn line between two joints, whose ends must be at least `gap` steps apart. */
interface Strut {
  readonly from: number;
  readonly to: number;
  readonly gap: number;
}

/** The width of a wedge, in steps: a branch between two forks takes one. */
const FOLD_WIDTH = 2;
const ARROW_GAP = 0.01;
const ARROW_END_GAP = 0.7;
/** How often the ends of the arrows are drawn toward each other. */
const ROUNDS = 8;

/** The nearest joint above each node, and how many edges lie between the two. */
function findStretches({ ancestry: { above } }: MajorTree, isJoint: Uint8Array): [Int32Array, Int32Array] {
  const start = new Int32Array(above.length);
  const edges = new Int32Array(above.length);
  for (let node = 1; node < above.length; node++) {
    const parent = above[node];
    start[node] = isJoint[parent] ? parent : start[parent];
    edges[node] = isJoint[parent] ? 1 : edges[parent] + 1;
  }
  return [start, edges];
}

/** Slides the two ends of each arrow as near to one above the other as their neighbours allow. */
function straightenArrows(
  x: Float64Array,
  struts: readonly Strut[],
  arrows: readonly Strut[],
  step: number,
): void {
  const touching = new Map(arrows.flatMap(({ from, to }) => [from, to]).map((node) => [node, [] as Strut[]]));
  for (const strut of struts) for (const end of [strut.from, strut.to]) touching.get(end)?.push(strut);
  const slide = (node: number, target: number): void => {
    if (x[node] === 0 || x[node] === 1) return;
    let [low, high] = [0, 1];
    for (const { from, to, gap } of touching.get(node) ?? []) {
      if (to === node) low = Math.max(low, x[from] + gap * step);
      else high = Math.min(high, x[to] - gap * step);
    }
    x[node] = Math.min(Math.max(target, low), high);
  };
  for (let round = 0; round < ROUNDS; round++) {
    for (const { from, to } of arrows) {
      const middle = (x[from] + x[to]) / 2;
      slide(from, middle);
      slide(to, middle);
    }
  }
}

/** Tips in line, with the forks spread evenly between them and the root. No arrow points back toward the root. */
export function placeAsCladogram(
  tree: MajorTree,
  parts: VisibleParts,
  isJoint: Uint8Array,
): HorizontalPlaces {
  const { parent, child, speciesAt, nodeCount } = tree.network;
  const { anchors, isDrawn, hiddenIn } = parts;
  const [start, edges] = findStretches(tree, isJoint);
  const arrows = parts.minorEdges
    .map((edge) => ({ from: parent[edge], to: child[edge], gap: ARROW_GAP }))
    .filter(({ from, to }) => isDrawn[from] && isDrawn[to]);
  const arrowEnds = new Set(parts.minorEdges.flatMap((edge) => [parent[edge], child[edge]]));
  const struts: Strut[] = [...arrows];
  for (let to = 1; to < nodeCount; to++) {
    if (!isDrawn[to] || !isJoint[to]) continue;
    struts.push({
      from: start[to],
      to,
      gap: arrowEnds.has(to) || arrowEnds.has(start[to]) ? ARROW_END_GAP : 1,
    });
  }

  // The longest ways, in steps, from the root and to the tips.
  const before = new Float64Array(nodeCount);
  const after = new Float64Array(nodeCount);
  for (const node of arrowEnds) if (speciesAt[node] < 0) after[node] = ARROW_END_GAP;
  for (const anchor of anchors) if (speciesAt[anchor] < 0) after[anchor] = FOLD_WIDTH;
  struts.sort((a, b) => a.to - b.to);
  for (const { from, to, gap } of struts) before[to] = Math.max(before[to], before[from] + gap);
  for (const { from, to, gap } of struts.reverse()) after[from] = Math.max(after[from], after[to] + gap);
  const x = before.map((steps, node) => (steps === 0 ? 0 : steps / (steps + after[node])));
  straightenArrows(x, struts, arrows, 1 / after[0]);

  for (let node = 1; node < nodeCount; node++) {
    if (hiddenIn[node] >= 0) x[node] = (1 + x[anchors[hiddenIn[node]]]) / 2;
    if (!isDrawn[node] || !isJoint[node]) continue;
    const left = x[start[node]];
    const count = edges[node];
    for (let on = tree.ancestry.above[node]; on !== start[node]; on = tree.ancestry.above[on]) {
      x[on] = left + ((x[node] - left) * edges[on]) / count;
    }
  }
  return { x, ends: anchors.map(() => 1), isStretched: false };
}
