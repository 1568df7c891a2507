import type { Box } from '../../src-core/layout/ink-map';
import type { Layout } from '../../src-core/layout/layout';
import { NAME_OFFSET, ROOT_STUB } from '../../src-core/layout/scene';
import { roomForNames, textWidth } from '../../src-core/layout/text-width';
import { PADDING } from './canvas';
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
}

const [LOWEST_ROW, TALLEST_ROW] = [14, 34];
const NARROWEST_TREE = 160;
/** A tree is widened to fill the canvas when zoomed out, but not so far that zooming back in gets lost. */
const MOST_WIDENING = 3;
const NAMES_TO_MEASURE = 2000;
const COUNTS_WIDTH = textWidth('1,000 species, 100 chosen: …', NAME_FONT_SIZE);

export function rowsThatFit({ height }: Size): number {
  return Math.max(12, Math.floor((height - 2 * PADDING) / LOWEST_ROW));
}

export function fitFrame({ tree, rows, height: rowCount }: Layout, size: Size): Frame {
  const [width, height] = [size.width, size.height].map((side) => Math.max(side - 2 * PADDING, 50));
  const rowHeight = Math.min(Math.max(height / rowCount, LOWEST_ROW), TALLEST_ROW);
  const shrinking = Math.min(1, height / (rowCount * rowHeight));
  const room = width * Math.min(1 / shrinking, MOST_WIDENING);
  // The room does not depend on the result, so that nothing moves when the budget does.
  const names = roomForNames(tree.network.species.slice(0, NAMES_TO_MEASURE), NAME_FONT_SIZE, room * 0.5);
  const isFolded = rows.length < tree.leaves.length;
  const nameWidth = isFolded
    ? Math.max(Math.min(COUNTS_WIDTH + names, room * 0.44), names, COUNTS_WIDTH)
    : names;
  const treeWidth = Math.max(room - ROOT_STUB - NAME_OFFSET - nameWidth, NARROWEST_TREE);
  const bounds = {
    left: -ROOT_STUB,
    top: 0,
    right: treeWidth + NAME_OFFSET + nameWidth,
    bottom: rowCount * rowHeight,
  };
  return {
    treeWidth,
    nameWidth,
    rowHeight,
    bounds,
    zoom: Math.min(shrinking, width / (bounds.right + ROOT_STUB)),
  };
}
