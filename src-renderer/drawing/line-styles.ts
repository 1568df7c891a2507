import { arrowStrokeOf, SHADES, strokeOf, type Stroke } from '../../src-core/output/figure/palette';
import type { Point } from '../../src-core/output/layout/layout';
import { distanceToLine, reaches, type DrawnLine } from './lines';
import type { LineMarks, Painter } from './marks';
import type { DrawingTheme } from './theme';

export interface StyledLine extends DrawnLine, Stroke {
  readonly marks: LineMarks;
  readonly dashes: readonly number[];
  /** The width of its halo, or 0. */
  readonly halo: number;
  /** A higher one covers a lower. */
  readonly layer: number;
}

const [ARROW_LAYER, HIGHLIGHT_LAYER] = [20, 30];
const MISSING_DASHES = [1.5, 4];

/** In the order of painting, and `thickening` times as wide, so that they do not vanish when the view is zoomed out. */
export function styleLines(
  lines: readonly DrawnLine[],
  painter: Painter,
  theme: DrawingTheme,
  thickening: number,
): StyledLine[] {
  const branch = { shades: SHADES.map((shade) => strokeOf(shade, theme)), width: 1.5, dashes: [] };
  const arrow = {
    shades: SHADES.map((shade) => arrowStrokeOf(shade, theme)),
    width: 1.3,
    dashes: [4 * thickening, 3 * thickening],
  };
  const style = (line: DrawnLine): StyledLine => {
    const marks = painter.marksOf(line.subject);
    const { shade, isMissing, isHighlighted, isGlowing } = marks;
    const kind = line.isArrow ? arrow : branch;
    let { colour, width } =
      shade === undefined ? { colour: theme.muted, width: kind.width } : kind.shades[shade];
    let layer = line.isArrow ? ARROW_LAYER : (shade ?? 0);
    if (isMissing) [colour, width] = [theme.warning, 2];
    if (isHighlighted) [colour, width, layer] = [theme.highlight, shade === 0 ? 1.5 : width, HIGHLIGHT_LAYER];
    return {
      ...line,
      marks,
      colour,
      layer,
      width: width * thickening,
      dashes: isMissing ? MISSING_DASHES : kind.dashes,
      halo: isGlowing ? 10 * thickening : 0,
    };
  };
  return lines.map(style).sort((a, b) => a.layer - b.layer);
}

/** Of the lines within reach of a point, the nearest of the highest layer. */
export function lineAt(lines: readonly StyledLine[], point: Point, reach: number): StyledLine | undefined {
  let found: StyledLine | undefined;
  let least = Infinity;
  for (const line of lines) {
    const near = reach + line.width / 2;
    if (!reaches(line, point.y - near, point.y + near)) continue;
    const distance = distanceToLine(line, point);
    if (distance < near && (line.layer !== found?.layer || distance <= least))
      [found, least] = [line, distance];
  }
  return found;
}
