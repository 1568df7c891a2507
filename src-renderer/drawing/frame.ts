import { badgeRoom } from '../../src-core/output/figure/shapes';
import type { Box } from '../../src-core/output/layout/ink-map';
import type { Layout } from '../../src-core/output/layout/layout';
import { NAME_OFFSET, ROOT_STUB } from '../../src-core/output/layout/scene';
import { roomForNames, textWidth } from '../../src-core/output/layout/text-width';
import { PADDING, READABLE_ZOOM } from './canvas';
import type { DrawingContent } from './content';
import { NAME_FONT_SIZE } from './stylesheet';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The measures with which a layout fills the canvas. */
export interface Frame {
  readonly treeWidth: number;
  readonly nameWidth: number;
  readonly rowHeight: number;
  readonly zoom: number;
  readonly bounds: Box;
  /** Present when the rows are squeezed too tight for names: the frame to go back to for reading. */
  readonly legible?: Frame;
}

const [LOWEST_ROW, TALLEST_ROW] = [14, 34];
const NARROWEST_TREE = 160;
/** A drawing is zoomed out at most this far to fit. A taller one has its rows squeezed. */
const LEAST_ZOOM = 0.25;
const NAMES_TO_MEASURE = 2000;
const COUNTS_WIDTH = textWidth(' · 1,000 species, 10 chosen', NAME_FONT_SIZE);

export function rowsThatFit({ height }: Size): number {
  return Math.max(12, Math.floor((height - 2 * PADDING) / LOWEST_ROW));
}

function frameOf(
  { tree, rows, height }: Layout,
  width: number,
  rowHeight: number,
  zoom: number,
  indent: number,
): Frame {
  const room = width / zoom - indent;
  // The room for names does not depend on the result, so that nothing moves when the budget does.
  const names = roomForNames(tree.network.species.slice(0, NAMES_TO_MEASURE), NAME_FONT_SIZE, room * 0.5);
  const folds = Math.max(Math.min(COUNTS_WIDTH + names, room * 0.55), COUNTS_WIDTH);
  const nameWidth =
    rowHeight < LOWEST_ROW ? 0 : Math.max(names, rows.length < tree.leaves.length ? folds : 0);
  const treeWidth = Math.max(room - ROOT_STUB - NAME_OFFSET - nameWidth, NARROWEST_TREE);
  const bounds = {
    left: -ROOT_STUB,
    top: 0,
    right: treeWidth + NAME_OFFSET + indent + nameWidth,
    bottom: height * rowHeight,
  };
  return {
    treeWidth,
    nameWidth,
    rowHeight,
    bounds,
    zoom: Math.min(zoom, width / (bounds.right + ROOT_STUB)),
  };
}

/** Unless `isWhole`, a drawing too tall to be read at once runs on below the canvas. */
export function fitFrame(layout: Layout, { size, annotations }: DrawingContent, isWhole: boolean): Frame {
  const indent = annotations.redList ? badgeRoom(NAME_FONT_SIZE) : 0;
  const [width, height] = [size.width, size.height].map((side) => Math.max(side - 2 * PADDING, 50));
  const fitting = height / layout.height;
  const rowHeight = Math.min(Math.max(fitting, LOWEST_ROW), TALLEST_ROW);
  const zoom = Math.min(1, fitting / rowHeight);
  if (zoom >= (isWhole ? LEAST_ZOOM : READABLE_ZOOM)) return frameOf(layout, width, rowHeight, zoom, indent);
  const legible = frameOf(layout, width, LOWEST_ROW, 1, indent);
  return isWhole ? { ...frameOf(layout, width, fitting, 1, 0), legible } : legible;
}
