import { controlPoint, pointAlong } from '../../src-core/output/layout/arrows';
import type { Point } from '../../src-core/output/layout/layout';
import { ROOT_STUB, type Scene } from '../../src-core/output/layout/scene';
import type { DrawnItem } from './elements';

/** A branch, which is an elbow that turns at `via`, or an arrow, which is a curve with that control point. */
export interface DrawnLine {
  readonly subject: DrawnItem;
  readonly isArrow: boolean;
  readonly from: Point;
  readonly via: Point;
  readonly to: Point;
}

/** In pixels. A shorter branch would be a dot. */
const SHORTEST_LINE = 0.3;
/** A curve is measured as so many straight pieces. */
const PIECES = 16;

export function linesOf({ root, branches, rows, arrows }: Scene): DrawnLine[] {
  const lines: DrawnLine[] = [];
  const addBranch = (from: Point, to: Point, subject: DrawnItem): void => {
    if (Math.hypot(to.x - from.x, to.y - from.y) < SHORTEST_LINE) return;
    lines.push({ subject, isArrow: false, from, via: { x: from.x, y: to.y }, to });
  };
  addBranch({ x: root.x - ROOT_STUB, y: root.y }, root, {});
  for (const { edge, from, to } of branches) addBranch(from, to, { edge });
  rows.forEach(({ from, to, count }, row) => {
    if (count > 1) addBranch(from, { x: from.x, y: to.y }, { row });
  });
  for (const arrow of arrows) {
    const { edge, from, to } = arrow;
    lines.push({ subject: { edge }, isArrow: true, from, via: controlPoint(arrow), to });
  }
  return lines;
}

/** Whether any of the line may lie between two heights. */
export function reaches({ from, via, to }: DrawnLine, top: number, bottom: number): boolean {
  return Math.max(from.y, via.y, to.y) >= top && Math.min(from.y, via.y, to.y) <= bottom;
}

function distanceToSegment(from: Point, to: Point, { x, y }: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return Math.hypot(from.x + share * dx - x, from.y + share * dy - y);
}

export function distanceToLine(line: DrawnLine, point: Point): number {
  const corners = line.isArrow
    ? Array.from({ length: PIECES + 1 }, (_, i) => pointAlong(line, line.via, i / PIECES))
    : [line.from, line.via, line.to];
  return Math.min(...corners.slice(1).map((corner, i) => distanceToSegment(corners[i], corner, point)));
}
