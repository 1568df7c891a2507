import { READABLE_ZOOM } from '../../../src-core/output/figure/row-diagram';
import { rowIndent } from '../../../src-core/output/figure/target-marks';
import { centreOf, clamp, type Box, type Size } from '../../../src-core/output/layout/geometry';
import type { RowLayout } from '../../../src-core/output/layout/layout';
import { NAME_OFFSET, ROOT_STUB } from '../../../src-core/output/layout/row-scene';
import { roomForNames, textWidth } from '../../../src-core/output/layout/text-width';
import { Camera, type CameraRules } from '../camera.svelte';
import type { StageContent } from '../stage';

export const NAME_FONT_SIZE = 12;
/** The pixels between the drawing and the edge of the stage. */
const PADDING = 14;

/** The measures with which a layout fills the canvas. */
export interface RowFrame {
  readonly treeWidth: number;
  readonly nameWidth: number;
  readonly rowHeight: number;
  readonly zoom: number;
  readonly bounds: Box;
  /** Present when the rows are squeezed too tight for names: the frame to go back to for reading. */
  readonly legible?: RowFrame;
}

const LOWEST_ROW = 14;
const TALLEST_ROW = 34;
const NARROWEST_TREE = 160;
/** A drawing is zoomed out at most this far to fit. A taller one has its rows squeezed. */
const LEAST_ZOOM = 0.25;
const MOST_ZOOM = 8;
const NAMES_TO_MEASURE = 2000;
const COUNTS_WIDTH = textWidth(' · 1,000 species, 10 chosen', NAME_FONT_SIZE);

export function rowsThatFit({ height }: Size): number {
  return Math.max(12, Math.floor((height - 2 * PADDING) / LOWEST_ROW));
}

function frameOf(
  { tree, rows, height }: RowLayout,
  width: number,
  rowHeight: number,
  zoom: number,
  indent: number,
): RowFrame {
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
export function fitRows(layout: RowLayout, { size, annotations }: StageContent, isWhole: boolean): RowFrame {
  const indent = rowIndent(annotations, NAME_FONT_SIZE);
  const [width, height] = [size.width, size.height].map((side) => Math.max(side - 2 * PADDING, 50));
  const fitting = height / layout.height;
  const rowHeight = Math.min(Math.max(fitting, LOWEST_ROW), TALLEST_ROW);
  const zoom = Math.min(1, fitting / rowHeight);
  if (zoom >= (isWhole ? LEAST_ZOOM : READABLE_ZOOM)) return frameOf(layout, width, rowHeight, zoom, indent);
  const legible = frameOf(layout, width, LOWEST_ROW, 1, indent);
  return isWhole ? { ...frameOf(layout, width, fitting, 1, 0), legible } : legible;
}

/** The camera treats the rows like a page: they may not leave the stage if they fit, nor leave a gap if they do not. */
export function rowCameraRules(size: () => Size, frame: () => RowFrame): CameraRules {
  const limit = (centre: number, from: number, to: number, pixels: number, scale: number): number => {
    const half = (pixels / 2 - PADDING) / scale;
    return clamp(centre, Math.min(from + half, to - half), Math.max(from + half, to - half));
  };
  return {
    size,
    home() {
      const { bounds, zoom } = frame();
      const { x, y } = centreOf(bounds);
      return { centre: { x, y: Math.min(y, (size().height / 2 - PADDING) / zoom) }, scale: zoom };
    },
    limitZoom: (zoom) => clamp(zoom, LEAST_ZOOM / 2 / frame().zoom, MOST_ZOOM / frame().zoom),
    limitCentre({ x, y }, scale) {
      const { left, top, right, bottom } = frame().bounds;
      return {
        x: limit(x, left, right, size().width, scale),
        y: limit(y, top, bottom, size().height, scale),
      };
    },
  };
}

/** Moves the camera as little as it takes to show the box, legibly if it fits. */
export function bringIntoView(camera: Camera, box: Box): void {
  const { width, height, scale } = camera.viewport;
  const fitting = Math.min(
    (width - PADDING) / (box.right - box.left),
    (height - PADDING) / (box.bottom - box.top),
  );
  const wanted = Math.min(scale < 0.8 * READABLE_ZOOM ? 1 : scale, fitting);
  if (wanted !== scale) return camera.glideTo(centreOf(box), (camera.zoom * wanted) / scale);
  const x = clamp(camera.centre.x, box.right - width / 2 / scale, box.left + width / 2 / scale);
  const y = clamp(camera.centre.y, box.bottom - height / 2 / scale, box.top + height / 2 / scale);
  if (x !== camera.centre.x || y !== camera.centre.y) camera.glideTo({ x, y });
}
