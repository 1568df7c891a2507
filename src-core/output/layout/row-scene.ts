import { scaleLinear } from 'd3-scale';
import { formatNumber, formatProbability } from '../../base/words/numbers';
import { LABEL_FONT_SIZE, routeArrows, type Arrow } from './arrows';
import { boxAround, distanceToSegment, type Point, type Segment } from './geometry';
import { InkMap, LINE_INK } from './ink-map';
import type { RowLayout } from './layout';

/** A layout in pixels, with its arrows routed. The window and the exported figure both draw this. */
export interface RowScene extends RowLayout {
  /** The width of the tree, without the names. */
  readonly width: number;
  readonly rowHeight: number;
  readonly arrows: readonly Arrow[];
}

/** The pixels of the stub left of the root, and those from the tree's right edge to the dots and the names. */
export const ROOT_STUB = 10;
export const MARK_OFFSET = 12;
export const NAME_OFFSET = 22;
/** A wedge's height, in rows. */
export const WEDGE_HEIGHT = 0.74;

/** Where an elbow turns. */
function cornerOf({ from, to }: Segment): Point {
  return { x: from.x, y: to.y };
}

/** The edge of the branch that passes nearest to a point, if any comes within so many pixels. */
export function branchAt({ branches }: RowScene, point: Point, pixels: number): number | undefined {
  let nearest = { edge: undefined as number | undefined, distance: pixels };
  for (const branch of branches) {
    for (const end of [branch.from, branch.to]) {
      const distance = distanceToSegment(point, { from: cornerOf(branch), to: end });
      if (distance < nearest.distance) nearest = { edge: branch.edge, distance };
    }
  }
  return nearest.edge;
}

export function createRowScene(
  layout: RowLayout,
  width: number,
  rowHeight: number,
  labelSize = LABEL_FONT_SIZE,
): RowScene {
  const place = ({ x, y }: Point): Point => ({ x: x * width, y: y * rowHeight });
  const resize = <T extends Segment>(item: T): T => ({
    ...item,
    from: place(item.from),
    to: place(item.to),
  });
  const branches = layout.branches.map(resize);
  const rows = layout.rows.map(resize);
  const height = layout.height * rowHeight;

  let arrows: Arrow[] = [];
  if (layout.arrows.length > 0) {
    const ink = new InkMap(width, height);
    for (const elbow of [...branches, ...rows]) {
      for (const end of [elbow.from, elbow.to]) ink.paint(boxAround([cornerOf(elbow), end], 2.5), LINE_INK);
    }
    const { probability } = layout.tree.network;
    arrows = routeArrows(
      layout.arrows.map(resize),
      (edge) => formatProbability(probability[edge]),
      labelSize,
      ink,
    );
  }
  return { ...layout, width, height, rowHeight, root: place(layout.root), branches, rows, arrows };
}

export interface ScaleBar {
  readonly pixels: number;
  readonly text: string;
}

/** A round branch length of some 40 to 100 pixels, for a tree of this width. A cladogram has none, nor has a dated tree. */
export function scaleBar(
  { span, age }: Pick<RowLayout, 'span' | 'age'>,
  width: number,
): ScaleBar | undefined {
  if (span === undefined || age !== undefined) return undefined;
  const perPixel = span / width;
  const length = scaleLinear([0, 600 * perPixel], []).ticks(10)[1];
  return { pixels: length / perPixel, text: formatNumber(length) };
}
