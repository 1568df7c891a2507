import { polar } from './circular';
import {
  boxAround,
  clamp,
  distanceBetween,
  type Box,
  type Point,
  type Segment,
  type Size,
} from './geometry';
import { InkMap, TEXT_INK } from './ink-map';
import type { OutlineTip } from './split-outline';

/** A name that is to be set beside its tip, in pixels. */
export interface WantedLabel extends Size {
  readonly tip: OutlineTip;
}

export interface PlacedLabel {
  readonly tip: OutlineTip;
  readonly box: Box;
  /** Which way the label lies from its tip: -1 to the left, 1 to the right, and 0 above or below. */
  readonly side: -1 | 0 | 1;
  /** The line to a label that found no room next to its tip. */
  readonly leader?: Segment;
}

/** The pixels from a tip to a label that needs no leader. */
const GAP = 7;
const SAMPLE_PITCH = 2;

/** The ways from a tip to its label, the best first: straight on and near. */
const WAYS = [GAP, 15, 22, 30, 38, 47, 57, 68, 80, 94, 110, 128, 148]
  .flatMap((reach) => [0, 1, -1, 2, -2, 3, -3, 4, -4, 5.5, -5.5, 7, -7].map((i) => ({ reach, swerve: 0.2 * i })))
  .sort((a, b) => (a.reach + 12) * (1 + a.swerve ** 2) - (b.reach + 12) * (1 + b.swerve ** 2));

function pointsAlong({ from, to }: Segment): Point[] {
  const count = Math.ceil(distanceBetween(from, to) / SAMPLE_PITCH) || 1;
  return Array.from({ length: count + 1 }, (_, i) => ({
    x: from.x + ((to.x - from.x) * i) / count,
    y: from.y + ((to.y - from.y) * i) / count,
  }));
}

/** The free room in a part of the drawing. A label may cover nothing, and a leader may cross lines but no label. */
class LabelRoom {
  private readonly everything: InkMap;
  private readonly labels: InkMap;

  constructor(private readonly region: Box) {
    this.everything = new InkMap(region.right - region.left, region.bottom - region.top);
    this.labels = new InkMap(region.right - region.left, region.bottom - region.top);
  }

  addLine(line: Segment, halfWidth: number): void {
    for (const point of pointsAlong(line))
      this.everything.paint(this.local(boxAround([point], halfWidth)), TEXT_INK);
  }

  /** Sets a label in the best place that is free, if there is one. */
  place({ tip, width, height }: WantedLabel): PlacedLabel | undefined {
    for (const { reach, swerve } of WAYS) {
      const direction = polar(1, tip.heading + swerve);
      const along = (pixels: number): Point => ({
        x: tip.x + pixels * direction.x,
        y: tip.y + pixels * direction.y,
      });
      const end = along(reach);
      const side = Math.abs(direction.x) < 0.15 ? 0 : direction.x < 0 ? -1 : 1;
      const rise = side === 0 ? Math.sign(direction.y) : clamp(direction.y, -0.7, 0.7);
      const centre = { x: end.x + (side * width) / 2, y: end.y + (rise * height) / 2 };
      const box = boxAround([centre], width / 2, height / 2);
      if (!this.holds(box) || !this.everything.isFreeOfText(this.local(box))) continue;
      const leader = reach > GAP ? { from: along(3), to: along(reach - 1) } : undefined;
      if (leader && pointsAlong(leader).some((point) => this.isInLabel(point))) continue;
      for (const map of [this.everything, this.labels]) map.paint(this.local(box), TEXT_INK);
      if (leader) this.addLine(leader, 0);
      return { tip, box, side, leader };
    }
    return undefined;
  }

  private holds({ left, top, right, bottom }: Box): boolean {
    const { region } = this;
    return left >= region.left && top >= region.top && right <= region.right && bottom <= region.bottom;
  }

  private isInLabel({ x, y }: Point): boolean {
    return this.labels.at({ x: x - this.region.left, y: y - this.region.top }) > 0;
  }

  private local({ left, top, right, bottom }: Box): Box {
    const { left: x, top: y } = this.region;
    return { left: left - x, top: top - y, right: right - x, bottom: bottom - y };
  }
}

/** Places labels in the order given, level and clear of the lines and of each other. Those without room are left out. */
export function placeOutlineLabels(
  wanted: readonly WantedLabel[],
  lines: readonly Segment[],
  region: Box,
): PlacedLabel[] {
  const room = new LabelRoom(region);
  for (const line of lines) room.addLine(line, 1);
  return wanted.flatMap((label) => room.place(label) ?? []);
}
