import { describeFold } from '../../src-core/figure/captions';
import type { Box } from '../../src-core/layout/ink-map';
import type { Layout } from '../../src-core/layout/layout';
import { NAME_OFFSET, ROOT_STUB } from '../../src-core/layout/scene';
import { textWidth } from '../../src-core/layout/text-width';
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

export function rowsThatFit({ height }: Size): number {
  return Math.max(12, Math.floor((height - 2 * PADDING) / LOWEST_ROW));
}

export function fitFrame({ tree, rows, height: rowCount }: Layout, size: Size): Frame {
  const [width, height] = [size.width, size.height].map((side) => Math.max(side - 2 * PADDING, 50));
  const rowHeight = Math.min(Math.max(height / rowCount, LOWEST_ROW), TALLEST_ROW);
  const shrinking = Math.min(1, height / (rowCount * rowHeight));
  const room = width * Math.min(1 / shrinking, MOST_WIDENING);
  const widest = (texts: readonly string[]): number =>
    texts.reduce((most, text) => Math.max(most, textWidth(text, NAME_FONT_SIZE)), 0);
  const folds = widest(
    rows.filter(({ count }) => count > 1).map((row) => describeFold(tree, row, row.count)),
  );
  const nameWidth = Math.max(folds, Math.min(widest(tree.network.species), room * 0.4));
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
