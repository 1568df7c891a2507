import { rimOf, type Circle } from '../../../src-core/output/figure/circle';
import { hasRoomForAll, type Naming, type PlacedName } from '../../../src-core/output/figure/circle-names';
import type { Palette } from '../../../src-core/output/figure/palette';
import type { Annotations } from '../../../src-core/output/figure/rings';
import { badgeRoom, USUAL_WIDTH } from '../../../src-core/output/figure/shapes';
import { polar, type CircularLayout } from '../../../src-core/output/layout/circular';
import type { Size } from '../../../src-core/output/layout/geometry';
import { roomForNames } from '../../../src-core/output/layout/text-width';

/** The pixels that a name may take once the view is zoomed. */
export const ZOOMED_NAME_ROOM = 260;
/** The pixels between a name and the edge of the view. */
const EDGE_GAP = 7;
const FONT_SIZE = 11;
const SMALLEST_RADIUS = 40;
/** Names give way if they would leave the tree less than this share of the radius in view. */
const LEAST_SHARE = 0.4;

/**
 * The whole circle in view. Nothing moves when the budget does, until a narrow view `isCrowded` with chosen species:
 * a few cut names of hundreds say nothing, so the circle takes their room.
 */
export function fitWholeCircle(
  layout: CircularLayout,
  annotations: Annotations,
  palette: Palette,
  size: Size,
  isCrowded: boolean,
): { circle: Circle; naming?: Naming } {
  const parts = { layout, annotations, palette, fontSize: FONT_SIZE };
  const rim = rimOf(parts);
  const marks = annotations.redList ? badgeRoom(FONT_SIZE) : 0;
  const names = marks + roomForNames(layout.tree.network.species.slice(0, 2000), FONT_SIZE, 170);
  const [across, down] = [size.width / 2, size.height / 2];
  const all = { ...parts, radius: Math.min(across, down) - rim.names - names };
  if (all.radius > LEAST_SHARE * Math.min(across, down) && hasRoomForAll(all))
    return { circle: all, naming: 'all' };
  const room = Math.min(across - Math.min(names, marks + Math.max(0.33 * across, 70)), down - FONT_SIZE);
  if (across < (isCrowded ? 260 : 190) || room - rim.names < LEAST_SHARE * Math.min(across, down)) {
    const radius = Math.max(Math.min(across, down) - rim.names, SMALLEST_RADIUS);
    return { circle: { ...parts, radius } };
  }
  return {
    circle: { ...parts, radius: Math.max(room - rim.names, SMALLEST_RADIUS) },
    naming: 'level',
  };
}

/** The room that a name has up to the edge of a view with the circle in its middle. */
export function roomToEdge({ start, heading }: PlacedName, { width, height }: Size): number {
  const { x, y } = polar(1, heading);
  const across = (width / 2 - Math.abs(start.x)) / Math.abs(x);
  const down = (height / 2 - Math.abs(start.y)) / Math.abs(y);
  return (Math.min(across, down) - EDGE_GAP) / USUAL_WIDTH;
}
