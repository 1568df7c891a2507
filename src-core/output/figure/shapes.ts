import type { Category } from '../../model/red-list';
import type { Point } from '../layout/layout';
import type { NamePart } from '../wording/names';
import { markup, type Content, type Markup } from './markup';
import { CATEGORY_MARKS } from './palette';

/** The window and the exported figure both draw these, in order. */
export type Shape = PathShape | TextShape;

export interface PathShape {
  /** SVG path data. */
  readonly d: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dashes?: string;
  readonly isRound?: boolean;
  readonly opacity?: number;
}

/** Its point is at the middle of its height. */
export interface TextShape extends Point {
  readonly parts: readonly NamePart[];
  readonly size: number;
  readonly colour: string;
  readonly isBold?: boolean;
  readonly anchor?: 'middle' | 'end';
  /** In degrees, about its point. */
  readonly turn?: number;
  /** Path data: the text is centred along this baseline instead. */
  readonly along?: string;
  /** A rounded box behind it. */
  readonly box?: { readonly width: number; readonly fill: string; readonly stroke?: string };
  /** The whole of a shortened name. */
  readonly title?: string;
  readonly species?: number;
}

/** From the middle of a text down to its baseline, in ems. */
export const BASELINE = 0.35;

export const plain = (text: string): NamePart[] => [{ text, isItalic: false }];
export const textOf = (parts: readonly NamePart[]): string => parts.map(({ text }) => text).join('');

/** Of a text's box, from the text's point. */
export function boxOf({ box, size, anchor }: TextShape): Record<'x' | 'y' | 'width' | 'height', number> {
  const [width, height] = [box?.width ?? 0, size + 2.5];
  const x = anchor === 'middle' ? -width / 2 : anchor === 'end' ? 3 - width : -3;
  return { x, y: -height / 2, width, height };
}

/** What a category's mark takes of a row whose names have this size, with the gap after it. */
export const badgeRoom = (fontSize: number): number => 2.2 * fontSize;

export function badge(category: Category, centre: Point, fontSize: number, turn?: number): TextShape {
  const { letters, fill, ink } = CATEGORY_MARKS[category];
  const [size, box] = [Math.max(0.76 * fontSize, Math.min(8, fontSize - 1)), { width: 1.8 * fontSize, fill }];
  return { ...centre, parts: plain(letters), size, colour: ink, isBold: true, anchor: 'middle', turn, box };
}

const attribute = (name: string, value: string | number | false | undefined): Content =>
  value !== undefined && value !== false && markup` ${name}="${value}"`;

function pathSvg({ d, fill = 'none', stroke, width, dashes, isRound, opacity }: PathShape): Markup {
  return markup`<path d="${d}" fill="${fill}"${[
    attribute('stroke', stroke),
    attribute('stroke-width', width),
    attribute('stroke-dasharray', dashes),
    isRound && markup` stroke-linecap="round" stroke-linejoin="round"`,
    attribute('opacity', opacity),
  ]}/>\n`;
}

/** Made of the path itself, so that two figures on a page cannot give one id to different paths. */
export const idOfPath = (d: string): string => `arc${d.replace(/[^\w-]/g, '_')}`;

function textSvg(shape: TextShape): Markup {
  const { x, y, parts, size, colour, isBold, anchor, turn, along, box, title } = shape;
  const isUniform = parts.every(({ isItalic }) => isItalic === parts[0].isItalic);
  const words = isUniform
    ? textOf(parts)
    : parts.map(({ text, isItalic }) =>
        isItalic ? markup`<tspan font-style="italic">${text}</tspan>` : text,
      );
  const style = markup` font-size="${size}" fill="${colour}"${[
    attribute('text-anchor', anchor),
    attribute('font-style', isUniform && parts[0]?.isItalic && 'italic'),
    attribute('font-weight', isBold && 'bold'),
  ]}`;
  if (along !== undefined) {
    const id = idOfPath(along);
    return markup`<path id="${id}" d="${along}" fill="none"/><text${style}><textPath xlink:href="#${id}" startOffset="50%">${words}</textPath></text>\n`;
  }
  const turned = turn ? markup` transform="rotate(${turn} ${x} ${y})"` : undefined;
  const place = boxOf(shape);
  const behind =
    box &&
    markup`<rect x="${x + place.x}" y="${y + place.y}" width="${place.width}" height="${place.height}" rx="3" fill="${box.fill}"${turned}/>`;
  return markup`${behind}<text x="${x}" y="${y + BASELINE * size}"${style}${turned}>${title !== undefined && markup`<title>${title}</title>`}${words}</text>\n`;
}

export function shapesSvg(shapes: readonly Shape[]): Markup {
  return markup`${shapes.map((shape) => ('d' in shape ? pathSvg(shape) : textSvg(shape)))}`;
}
