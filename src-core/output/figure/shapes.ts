import type { Category } from '../../model/red-list';
import { polar } from '../layout/circular';
import type { Point, QuadraticCurve, Size } from '../layout/geometry';
import { textWidth } from '../layout/text-width';
import type { NamePart } from '../wording/names';
import { CATEGORY_MARKS, type Stroke } from './palette';

/** A path or a text, as the window and the exported figure both draw it. */
export type Shape = PathShape | TextShape;

export interface PathShape {
  /** SVG path data. */
  readonly d: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dashes?: readonly number[];
  readonly isRound?: boolean;
  readonly fillOpacity?: number;
}

/** A line of text, whose point lies at the middle of its height. */
export interface TextShape extends Point {
  readonly parts: readonly NamePart[];
  readonly size: number;
  readonly colour: string;
  readonly isBold?: boolean;
  readonly anchor?: 'middle' | 'end';
  /** The text's rotation about its point, in degrees. */
  readonly turn?: number;
  /** Path data: the text is centred along this baseline instead. */
  readonly along?: string;
  /** A rounded box behind the text. Without a width of its own it fits the text. */
  readonly box?: {
    readonly fill: string;
    readonly width?: number;
    readonly fillOpacity?: number;
    readonly stroke?: string;
  };
  /** The whole of a shortened name. */
  readonly title?: string;
  /** The species that the text names, by which the window knows what the pointer is on. */
  readonly species?: number;
}

/** The distance from the middle of a text down to its baseline, in ems. */
export const BASELINE = 0.35;

export const plain = (text: string): NamePart[] => [{ text, isItalic: false }];
export const textOfParts = (parts: readonly NamePart[]): string => parts.map(({ text }) => text).join('');

/** Text in the window's font takes about this share of its estimated width. */
export const USUAL_WIDTH = 0.93;

/** Where the box behind a text lies, from the text's point. `measured` is the text's real width, if that is known. */
export function textBoxOf({ parts, box, size, anchor }: TextShape, measured?: number): Point & Size {
  const width = box?.width ?? 6 + (measured ?? USUAL_WIDTH * textWidth(textOfParts(parts), size));
  const height = size + 2.5;
  const x = anchor === 'middle' ? -width / 2 : anchor === 'end' ? 3 - width : -3;
  return { x, y: -height / 2, width, height };
}

/** What a category's mark takes of a row whose names have this size, with the gap after it. */
export const badgeRoom = (fontSize: number): number => 2.2 * fontSize;

export function badge(category: Category, centre: Point, fontSize: number, turn?: number): TextShape {
  const { letters, fill, ink } = CATEGORY_MARKS[category];
  const size = Math.max(0.76 * fontSize, Math.min(8, fontSize - 1));
  const box = { width: 1.8 * fontSize, fill };
  return { ...centre, parts: plain(letters), size, colour: ink, isBold: true, anchor: 'middle', turn, box };
}

const round = (pixels: number): number => Math.round(pixels * 100) / 100;

export const pointText = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

export const polarText = (radius: number, angle: number): string => pointText(polar(radius, angle));

/** The path data of an arc about (0, 0). A long one is drawn in parts, as the rounded ends of a half circle would shift its centre. */
export function arc(radius: number, from: number, to: number): string {
  let d = `M${polarText(radius, from)}`;
  const parts = Math.ceil(Math.abs(to - from) / 2);
  const isFlat = radius * (to - from) ** 2 < 0.4;
  const command = isFlat ? 'L' : `A${round(radius)} ${round(radius)} 0 0 ${to > from ? 1 : 0} `;
  for (let part = 1; part <= parts; part++)
    d += command + polarText(radius, from + ((to - from) * part) / parts);
  return d;
}

/** The path data of a disc. */
export function disc(centre: Point, radius: number): string {
  const half = `a${round(radius)} ${round(radius)} 0 0 0 `;
  const across = 2 * round(radius);
  return `M${pointText({ x: centre.x - radius, y: centre.y })}${half}${across} 0${half}${-across} 0`;
}

export function strokedPath(d: string, { colour, width, dashes }: Stroke): PathShape {
  return { d, stroke: colour, width, dashes };
}

/** An arrow whose head is `head` pixels long and stops `gap` short of the curve's end. */
export function arrowShapes(
  { from, control, to }: QuadraticCurve,
  stroke: Stroke,
  head: number,
  gap = 0,
): PathShape[] {
  const heading = Math.atan2(to.y - control.y, to.x - control.x);
  const behindTip = (back: number, aside = 0): string => {
    const along = polar(gap + back, heading);
    const across = polar(aside, heading + Math.PI / 2);
    return pointText({ x: to.x - along.x + across.x, y: to.y - along.y + across.y });
  };
  // The head is a plain triangle, since some editors drop the colour of a marker.
  return [
    strokedPath(`M${pointText(from)}Q${pointText(control)} ${behindTip(0.7 * head)}`, stroke),
    {
      d: `M${behindTip(0)}L${behindTip(head, 0.39 * head)}L${behindTip(head, -0.39 * head)}Z`,
      fill: stroke.colour,
    },
  ];
}
