import { BASELINE } from '../../src-core/output/figure/shapes';
import { LABEL_FONT_SIZE } from '../../src-core/output/layout/arrows';
import type { Point } from '../../src-core/output/layout/layout';
import { MARK_OFFSET, type Scene } from '../../src-core/output/layout/scene';
import type { StyledLine } from './line-styles';
import type { DrawingTheme } from './theme';

/** In pixels: from an arrow's tip to the node that it points at, and from a leader to its ends. */
const [TIP_GAP, LEADER_GAP, MARK_GAP] = [1.5, 4, 7];
const HALO_OPACITY = 0.2;

/** So far back from an arrow's tip, and so far to its side. */
function behindTip({ via, to }: StyledLine, back: number, aside = 0): Point {
  const angle = Math.atan2(to.y - via.y, to.x - via.x);
  const [cos, sin, length] = [Math.cos(angle), Math.sin(angle), back + TIP_GAP];
  return { x: to.x - length * cos - aside * sin, y: to.y - length * sin + aside * cos };
}

function tracePoints(context: CanvasRenderingContext2D, points: readonly Point[]): void {
  context.beginPath();
  for (const { x, y } of points) context.lineTo(x, y);
}

export function paintLine(context: CanvasRenderingContext2D, line: StyledLine): void {
  const { from, via, to, width, isArrow } = line;
  if (isArrow) {
    const end = behindTip(line, 1.7 * width);
    tracePoints(context, [from]);
    context.quadraticCurveTo(via.x, via.y, end.x, end.y);
  } else tracePoints(context, [from, via, to]);
  context.strokeStyle = line.colour;
  context.lineJoin = 'round';
  if (line.halo > 0) {
    context.setLineDash([]);
    [context.globalAlpha, context.lineWidth, context.lineCap] = [HALO_OPACITY, line.halo, 'round'];
    context.stroke();
    context.globalAlpha = 1;
  }
  context.setLineDash(line.dashes);
  context.lineWidth = width;
  context.lineCap = isArrow ? 'butt' : 'round';
  context.stroke();
  if (!isArrow) return;
  const head = Math.max(7.4, 2.6 * width ** 0.9);
  tracePoints(context, [
    behindTip(line, 0),
    behindTip(line, head, head / 2),
    behindTip(line, head, -head / 2),
  ]);
  context.fillStyle = line.colour;
  context.fill();
}

/** The dots that lead from a short tip to its name. */
export function paintLeaders(
  context: CanvasRenderingContext2D,
  { rows, width }: Pick<Scene, 'rows' | 'width'>,
  theme: DrawingTheme,
): void {
  context.setLineDash([1, 3]);
  [context.strokeStyle, context.lineWidth, context.lineCap] = [theme.lost, 0.8, 'butt'];
  for (const { x, y } of rows.map(({ to }) => to)) {
    if (width - x <= LEADER_GAP) continue;
    tracePoints(context, [
      { x: x + LEADER_GAP, y },
      { x: width + MARK_OFFSET - MARK_GAP, y },
    ]);
    context.stroke();
  }
}

/** The ring at which an arrow starts. */
export function paintDonor(context: CanvasRenderingContext2D, { x, y }: Point, theme: DrawingTheme): void {
  context.setLineDash([]);
  [context.fillStyle, context.strokeStyle, context.lineWidth] = [theme.surface, theme.muted, 1.2];
  context.beginPath();
  context.arc(x, y, 2, 0, 2 * Math.PI);
  context.fill();
  context.stroke();
}

export function paintProbability(
  context: CanvasRenderingContext2D,
  { x, y, text }: Point & { readonly text: string },
  theme: DrawingTheme,
): void {
  context.setLineDash([]);
  [context.font, context.textAlign] = [`${LABEL_FONT_SIZE}px ${theme.font}`, 'center'];
  [context.fillStyle, context.strokeStyle, context.lineWidth] = [theme.text, theme.surface, 3];
  context.strokeText(text, x, y + BASELINE * LABEL_FONT_SIZE);
  context.fillText(text, x, y + BASELINE * LABEL_FONT_SIZE);
}
