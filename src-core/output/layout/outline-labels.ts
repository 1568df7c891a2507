import { polar } from './circular';
import { clamp, distanceBetween, distanceToSegment, type Box, type Point, type Segment } from './geometry';
import { InkMap, TEXT_INK } from './ink-map';
import type { OutlineTip } from './split-outline';

/** A name that is to be set beside its tip, in pixels. */
export interface WantedLabel {
  readonly tip: OutlineTip;
  readonly width: number;
  /** The tips before and after it in the cycle, whose way out it should leave free. */
  readonly neighbours: readonly OutlineTip[];
}

export interface PlacedLabel {
  readonly tip: OutlineTip;
  /** The line through the middle of the label, from the end that is nearer to the tip. */
  readonly line: Segment;
  /** The line to a label that found no room next to its tip. */
  readonly leader?: Segment;
}

export interface LabelStyle {
  readonly fontSize: number;
  /** Whether labels run on in the direction of their tips, rather than lie level. Many more then find room. */
  readonly isRadial: boolean;
}

/** A way from a tip to its label: so many pixels, at an angle to the tip's heading. */
interface Way {
  readonly reach: number;
  readonly swerve: number;
}

/** The pixels from a tip to a label that needs no leader. */
const GAP = 6;
const SAMPLE_PITCH = 2;
/** Half the height that letters take, in ems. */
const HALF_HEIGHT = 0.36;

/** The best way comes first: near, and straight on. */
function waysOf(reachCount: number, swerves: readonly number[]): Way[] {
  const cost = ({ reach, swerve }: Way): number => (reach + 12) * (1 + Math.abs(swerve));
  return Array.from({ length: reachCount }, (_, i) =>
    swerves.map((swerve) => ({ reach: GAP + 7 * i, swerve })),
  )
    .flat()
    .sort((a, b) => cost(a) - cost(b));
}

const LEVEL_WAYS = waysOf(16, [0, 0.25, -0.25, 0.5, -0.5, 0.8, -0.8, 1.2, -1.2]);
const STRAIGHT_WAYS = waysOf(28, [0]);
const CROWDED_WAYS = waysOf(20, [0, 0.08, -0.08, 0.18, -0.18]);

export function pointFrom({ x, y }: Point, pixels: number, heading: number): Point {
  const step = polar(pixels, heading);
  return { x: x + step.x, y: y + step.y };
}

/** The middle line of a label that starts at a point, which lies in this direction from its tip. */
export function labelLine(start: Point, heading: number, width: number, style: LabelStyle): Segment {
  if (style.isRadial) return { from: start, to: pointFrom(start, width, heading) };
  const { x: across, y: down } = polar(1, heading);
  const y = start.y + (clamp(1.3 * down, -1, 1) * style.fontSize) / 2;
  const x = Math.abs(across) < 0.15 ? start.x - (Math.sign(across || 1) * width) / 2 : start.x;
  return { from: { x, y }, to: { x: x + Math.sign(across || 1) * width, y } };
}

/** The free room in a part of the drawing. A label may cover nothing, and a leader may cross lines but no label. */
class LabelRoom {
  private readonly everything: InkMap;
  private readonly labels: InkMap;

  constructor(
    private readonly region: Box,
    private readonly style: LabelStyle,
  ) {
    const width = region.right - region.left;
    const height = region.bottom - region.top;
    this.everything = new InkMap(width, height);
    this.labels = new InkMap(width, height);
  }

  addLine(line: Segment): void {
    for (const box of this.boxesAlong(line, 0.5)) this.everything.paint(box, TEXT_INK);
  }

  /** Sets a label in the best place that is free, if there is one. */
  place(label: WantedLabel, ways: readonly Way[]): PlacedLabel | undefined {
    const placed = this.find(label, ways);
    if (placed === undefined) return undefined;
    for (const box of this.boxesAlong(placed.line, HALF_HEIGHT * this.style.fontSize))
      for (const map of [this.everything, this.labels]) map.paint(box, TEXT_INK);
    if (placed.leader) this.addLine(placed.leader);
    return placed;
  }

  private find({ tip, width, neighbours }: WantedLabel, ways: readonly Way[]): PlacedLabel | undefined {
    const { fontSize } = this.style;
    const rays = neighbours.map((from) => ({ from, to: pointFrom(from, 1000, from.heading) }));
    for (const { reach, swerve } of ways) {
      const heading = tip.heading + swerve;
      const line = labelLine(pointFrom(tip, reach, heading), heading, width, this.style);
      const ends = [line.from, line.to];
      if (!ends.every((end) => this.holds(end))) continue;
      if (rays.some((ray) => ends.some((end) => distanceToSegment(end, ray) < 0.75 * fontSize))) continue;
      if (!this.isFree(this.everything, line, HALF_HEIGHT * fontSize)) continue;
      if (reach === GAP) return { tip, line };
      const leader = { from: pointFrom(tip, 3, heading), to: pointFrom(tip, reach - 2, heading) };
      if (this.isFree(this.labels, leader, 0)) return { tip, line, leader };
    }
    return undefined;
  }

  private holds({ x, y }: Point): boolean {
    const { left, top, right, bottom } = this.region;
    return Math.min(x - left, right - x, y - top, bottom - y) >= this.style.fontSize / 2;
  }

  /** Small squares that cover a line, in the terms of the ink maps. Each is made only when it is asked for. */
  private *boxesAlong({ from, to }: Segment, half: number): Generator<Box> {
    const count = Math.ceil(distanceBetween(from, to) / SAMPLE_PITCH) || 1;
    for (let i = 0; i <= count; i++) {
      const x = from.x + ((to.x - from.x) * i) / count - this.region.left;
      const y = from.y + ((to.y - from.y) * i) / count - this.region.top;
      yield { left: x - half, top: y - half, right: x + half, bottom: y + half };
    }
  }

  private isFree(map: InkMap, line: Segment, half: number): boolean {
    for (const box of this.boxesAlong(line, half)) if (!map.isFreeOfText(box)) return false;
    return true;
  }
}

/** Places labels in the order given, clear of the lines and of each other. Those that find no room are left out. */
export function placeOutlineLabels(
  wanted: readonly WantedLabel[],
  lines: readonly Segment[],
  region: Box,
  style: LabelStyle,
): PlacedLabel[] {
  const room = new LabelRoom(region, style);
  for (const line of lines) room.addLine(line);
  const squeeze = (label: WantedLabel): PlacedLabel | undefined =>
    room.place({ ...label, neighbours: [] }, style.isRadial ? CROWDED_WAYS : LEVEL_WAYS);
  if (!style.isRadial) return wanted.flatMap((label) => squeeze(label) ?? []);
  // Those that give way are squeezed in last. Earlier, each would push its neighbour on, towards the wrong tip.
  const placed = wanted.map((label) =>
    label.neighbours.length > 0 ? room.place(label, STRAIGHT_WAYS) : squeeze(label),
  );
  return wanted.flatMap((label, i) => placed[i] ?? squeeze(label) ?? []);
}
