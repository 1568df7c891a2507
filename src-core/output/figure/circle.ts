import { rankAtAngle, TURN, type CircularLayout } from '../layout/circular';
import type { Palette } from './palette';
import type { Annotations, Ring } from './rings';

/** A circular layout at a size, about the point (0, 0). */
export interface Circle {
  readonly layout: CircularLayout;
  readonly annotations: Annotations;
  /** The distance from the centre to the tips, in pixels. */
  readonly radius: number;
  readonly fontSize: number;
  readonly palette: Palette;
  /** The angles in view, if not all are. The first may be below 0, or the second past a turn. */
  readonly sector?: readonly [number, number];
}

export function ringsOf({ redList, column, targets }: Annotations): Ring[] {
  return [redList, column, targets].filter((ring) => ring !== undefined);
}

/** How many pixels beyond the tips lie the rings, the band of clade names, the chosen species' dots and the names. */
export interface Rim {
  readonly ringWidth: number;
  readonly ringAt: (ring: number) => number;
  readonly bandWidth: number;
  readonly band: number;
  readonly dots: number;
  readonly names: number;
}

export function rimOf({ annotations, fontSize }: Pick<Circle, 'annotations' | 'fontSize'>): Rim {
  const ringWidth = 0.75 * fontSize;
  const ringAt = (ring: number): number => 2 + ringWidth / 2 + ring * (ringWidth + 1.5);
  const bandWidth = annotations.clades.groupings.length > 0 ? fontSize + 2 : 0;
  const band = ringAt(ringsOf(annotations).length) - ringWidth / 2 + bandWidth / 2;
  const dots = band + bandWidth / 2 + 0.5 * fontSize;
  return { ringWidth, ringAt, bandWidth, band, dots, names: dots + 1.3 * fontSize };
}

export function isInView({ sector }: Circle, first: number, last = first): boolean {
  if (sector === undefined) return true;
  const [from, to] = sector;
  return (last >= from && first <= to) || last >= from + TURN || first <= to - TURN;
}

/** The runs of ranks in view, each from its first to its last. */
export function ranksInView({ layout, sector = [0, TURN] }: Circle): [number, number][] {
  const [from, to] = sector;
  let arcs = [sector];
  if (from < 0)
    arcs = [
      [0, to],
      [from + TURN, TURN],
    ];
  else if (to > TURN)
    arcs = [
      [0, to - TURN],
      [from, TURN],
    ];
  return arcs.map(([first, last]) => [rankAtAngle(layout, first), rankAtAngle(layout, last)]);
}
