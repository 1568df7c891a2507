import {
  boxAround,
  centreOf,
  distanceBetween,
  overlap,
  type Box,
  type Point,
  type Size,
} from '../layout/geometry';
import { labelLine, pointFrom, type PlacedLabel } from '../layout/outline-labels';
import type { OutlineStep, SplitOutline } from '../layout/split-outline';
import { roomForNames } from '../layout/text-width';
import type { Diagram, DiagramMark } from './diagram';
import type { DrawingContent } from './drawing-content';
import { OutlineTips, type OutlineLettering } from './outline-tips';
import { mix, type Palette } from './palette';
import { ROW_LAYERS, RowLines } from './row-lines';
import { pointText } from './shapes';

/** How an outline is set in a view. */
export interface OutlineFrame extends OutlineLettering {
  /** The pixels that one unit of split weight takes. */
  readonly scale: number;
  /** The point of the outline that is drawn at (0, 0). */
  readonly centre: Point;
  /** The part that is drawn, in pixels. */
  readonly region: Box;
}

/** Sides of fewer pixels than this are joined to the next, as thousands of specks would slow the window. */
const SHORTEST_SIDE = 1.5;
/** An outline of more steps than this is a tangle until it is zoomed, and its sides are joined up to a greater length. */
const MANY_STEPS = 1500;
const SHORTEST_OF_MANY_SIDES = 4;
/** The sides lie closer than the branches of a tree do, and so are thinner. */
const THINNING = 0.8;
/** More names than this seldom all find room if they lie level. */
const MOST_LEVEL_NAMES = 24;
/** The ems by which crowded names may have to stand off from their tips. */
const MOST_STANDOFF = 3.5;

/** The largest frame that shows the whole outline and its names in a view of this size. */
export function fitOutline(
  { steps, tips }: SplitOutline,
  content: DrawingContent,
  { width, height }: Size,
  fontSize: number,
): OutlineFrame {
  const isRadial = tips.length > MOST_LEVEL_NAMES;
  const most = 0.24 * (isRadial ? Math.min(width, height) : width);
  const nameWidth = Math.max(roomForNames(content.tree.network.species, fontSize, most), 4 * fontSize);
  const lettering = { fontSize, nameWidth, isRadial };
  const names = new OutlineTips(content, lettering);
  const standoff = fontSize * Math.min(1 + tips.length / 30, MOST_STANDOFF);
  const nameEnds = tips.map(({ species, heading }) =>
    labelLine(pointFrom({ x: 0, y: 0 }, standoff, heading), heading, names.widthOf(species), lettering),
  );
  const corners = boxAround(steps.map(({ to }) => to));
  const extentAt = (scale: number): Box =>
    boxAround(
      [
        { x: scale * corners.left, y: scale * corners.top },
        { x: scale * corners.right, y: scale * corners.bottom },
        ...tips.flatMap(({ x, y }, i) =>
          [nameEnds[i].from, nameEnds[i].to].map((end) => ({ x: scale * x + end.x, y: scale * y + end.y })),
        ),
      ],
      fontSize,
    );
  const bare = Math.min(width / (corners.right - corners.left), height / (corners.bottom - corners.top));
  // In a narrow view, names give way rather than leave the network a speck.
  let scale = bare;
  for (let box = extentAt(scale); scale > 0.4 * bare; box = extentAt((scale *= 0.98)))
    if (box.right - box.left <= width && box.bottom - box.top <= height) break;
  const { x, y } = centreOf(extentAt(scale));
  const region = boxAround([{ x: 0, y: 0 }], width / 2, height / 2);
  return { ...lettering, scale, centre: { x: x / scale, y: y / scale }, region };
}

/** Where a point of the outline is drawn, in pixels. */
export function outlinePixel({ scale, centre }: OutlineFrame, { x, y }: Point): Point {
  return { x: (x - centre.x) * scale, y: (y - centre.y) * scale };
}

/** The sides in the frame's region, in pixels. Where the walk goes out and back along one line, that is one side. */
function sidesOf({ steps }: SplitOutline, frame: OutlineFrame): OutlineStep[] {
  const sides = new Map<string, OutlineStep>();
  const shortest = steps.length > MANY_STEPS ? SHORTEST_OF_MANY_SIDES : SHORTEST_SIDE;
  let from = outlinePixel(frame, steps[0].from);
  for (const step of steps) {
    const to = outlinePixel(frame, step.to);
    if (distanceBetween(from, to) < shortest) continue;
    if (overlap(boxAround([from, to]), frame.region))
      sides.set([from, to].map(pointText).sort().join(), { edge: step.edge, from, to });
    from = to;
  }
  return [...sides.values()];
}

function rootMark(point: Point, { surface, text }: Palette): DiagramMark {
  const style = { width: 6, height: 6, fill: surface, stroke: { colour: text, width: 1.2 } };
  return { kind: 'disc', id: 'root', classes: 'root', layer: ROW_LAYERS.mark, ...point, ...style };
}

export interface OutlineDrawing {
  readonly diagram: Diagram;
  readonly labels: readonly PlacedLabel[];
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
  const { palette } = content;
  const sides = sidesOf(outline, frame);
  // Lost splits are darker than lost branches are, or they would pass for the leaders of names.
  const lines = new RowLines(
    { ...content, palette: { ...palette, lost: mix(palette.lost, palette.muted, 0.5) } },
    THINNING,
  );
  const tips = outline.tips
    .map((tip) => ({ ...tip, ...outlinePixel(frame, tip) }))
    .filter((tip) => overlap(boxAround([tip]), frame.region));
  const marks = new OutlineTips(content, frame);
  const labels = marks.placeNames(tips, sides, frame.region);
  const ends = [...sides, ...labels.map(({ line }) => line)].flatMap(({ from, to }) => [from, to]);
  return {
    diagram: [
      ...sides.map((side) => lines.straight(side)),
      ...tips.flatMap((tip) => marks.dots(tip)),
      ...(outline.root ? [rootMark(outlinePixel(frame, outline.root), palette)] : []),
      ...labels.flatMap((label) => marks.name(label)),
    ],
    labels,
    unnamed: tips.length - labels.length,
    bounds: boxAround([...tips, ...ends], frame.fontSize / 2),
  };
}
