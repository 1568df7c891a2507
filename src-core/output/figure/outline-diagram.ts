import {
  boxAround,
  centreOf,
  distanceBetween,
  type Box,
  type Point,
  type Size,
} from '../layout/geometry';
import type { OutlineStep, SplitOutline } from '../layout/split-outline';
import { roomForNames } from '../layout/text-width';
import type { Diagram, DiagramLine } from './diagram';
import type { DrawingContent } from './drawing-content';
import { outlineTips, type OutlineLettering } from './outline-tips';
import { RowLines } from './row-lines';
import { badgeRoom, pointText } from './shapes';

/** How an outline is set in a view. */
export interface OutlineFrame extends OutlineLettering {
  /** The pixels that one unit of split weight takes. The middle of the outline lies at (0, 0). */
  readonly scale: number;
  /** The part that is drawn, in pixels. */
  readonly region: Box;
}

/** Sides of fewer pixels than this are joined to the next, as thousands of specks would slow the window. */
const SHORTEST_SIDE = 1.5;
/** The sides lie closer than the branches of a tree do, and so are thinner. */
const THINNING = 0.75;

/** The frame that shows the whole outline in a view of this size, with room for names round it. */
export function fitOutline(
  { bounds }: SplitOutline,
  { tree, annotations }: DrawingContent,
  { width, height }: Size,
  fontSize: number,
): OutlineFrame {
  const nameWidth = Math.max(roomForNames(tree.network.species, fontSize, 0.24 * width), 4 * fontSize);
  const beside = nameWidth + (annotations.redList ? badgeRoom(fontSize) : 0) + fontSize;
  const scale = Math.min(
    Math.max(width - 2 * beside, 0.4 * width) / (bounds.right - bounds.left),
    Math.max(height - 6 * fontSize, 0.4 * height) / (bounds.bottom - bounds.top),
  );
  const region = boxAround([{ x: 0, y: 0 }], width / 2, height / 2);
  return { scale: Number.isFinite(scale) ? scale : 1, region, fontSize, nameWidth };
}

/** Where a point of the outline lies at a scale, in pixels. */
export function outlinePixel({ bounds }: SplitOutline, scale: number, { x, y }: Point): Point {
  const centre = centreOf(bounds);
  return { x: (x - centre.x) * scale, y: (y - centre.y) * scale };
}

const overlap = (a: Box, b: Box): boolean =>
  a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

/** The sides in the frame's region, in pixels. Where the walk goes out and back along one line, that is one side. */
function sidesOf(outline: SplitOutline, { scale, region }: OutlineFrame): OutlineStep[] {
  const sides = new Map<string, OutlineStep>();
  let from = outlinePixel(outline, scale, outline.tips[0]);
  for (const step of outline.steps) {
    const to = outlinePixel(outline, scale, step.to);
    if (distanceBetween(from, to) < SHORTEST_SIDE) continue;
    if (overlap(boxAround([from, to]), region))
      sides.set([from, to].map(pointText).sort().join(), { edge: step.edge, from, to });
    from = to;
  }
  return [...sides.values()];
}

export interface OutlineDrawing {
  readonly diagram: Diagram;
  /** The box of each name, by species. */
  readonly nameBoxes: ReadonlyMap<number, Box>;
  /** The number of species in the region whose names found no room. */
  readonly unnamed: number;
  /** The box round all that is drawn. */
  readonly bounds: Box;
}

/** A split network as its unrooted outline, for the window and for paper. */
export function drawOutline(
  outline: SplitOutline,
  content: DrawingContent,
  frame: OutlineFrame,
): OutlineDrawing {
  const sides = sidesOf(outline, frame);
  const styles = new RowLines(content, THINNING);
  const lines = sides.map((side): DiagramLine => styles.straight(side));
  const tips = outline.tips
    .map((tip) => ({ ...tip, ...outlinePixel(outline, frame.scale, tip) }))
    .filter((tip) => overlap(boxAround([tip]), frame.region));
  const { items, nameBoxes } = outlineTips(tips, sides, frame.region, content, frame);
  const corners = [...nameBoxes.values()].flatMap(({ left, top, right, bottom }) => [
    { x: left, y: top },
    { x: right, y: bottom },
  ]);
  return {
    diagram: [...lines, ...items],
    nameBoxes,
    unnamed: tips.length - nameBoxes.size,
    bounds: boxAround([...tips, ...sides.map(({ to }) => to), ...corners], 4),
  };
}
