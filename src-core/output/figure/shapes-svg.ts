import { markup, type Content, type Markup } from './markup';
import { BASELINE, textBoxOf, textOfParts, type PathShape, type Shape, type TextShape } from './shapes';

const attribute = (name: string, value: string | number | false | undefined): Content =>
  value !== undefined && value !== false && markup` ${name}="${value}"`;

function pathSvg({ d, fill = 'none', stroke, width, dashes, isRound, fillOpacity }: PathShape): Markup {
  return markup`<path d="${d}" fill="${fill}"${[
    attribute('stroke', stroke),
    attribute('stroke-width', width),
    attribute('stroke-dasharray', dashes?.join(' ')),
    isRound && markup` stroke-linecap="round" stroke-linejoin="round"`,
    attribute('fill-opacity', fillOpacity),
  ]}/>\n`;
}

/** An id made of the path itself, so that two figures on a page cannot give one id to different paths. */
const idOfPath = (d: string): string => `arc${d.replace(/[^\w-]/g, '_')}`;

function textSvg(shape: TextShape): Markup {
  const { x, y, parts, size, colour, isBold, anchor, turn, along, box, title } = shape;
  const isUniform = parts.every(({ isItalic }) => isItalic === parts[0].isItalic);
  const words = isUniform
    ? textOfParts(parts)
    : parts.map(({ text, isItalic }) =>
        isItalic ? markup`<tspan font-style="italic">${text}</tspan>` : text,
      );
  const style = markup` font-size="${size}" fill="${colour}"${[
    attribute('data-species', shape.species),
    attribute('text-anchor', anchor),
    attribute('font-style', isUniform && parts[0]?.isItalic && 'italic'),
    attribute('font-weight', isBold && 'bold'),
  ]}`;
  if (along !== undefined) {
    const id = idOfPath(along);
    return markup`<path id="${id}" d="${along}" fill="none"/><text${style}><textPath xlink:href="#${id}" startOffset="50%">${words}</textPath></text>\n`;
  }
  const turned = turn ? markup` transform="rotate(${turn} ${x} ${y})"` : undefined;
  const place = textBoxOf(shape);
  const behind =
    box &&
    markup`<rect x="${x + place.x}" y="${y + place.y}" width="${place.width}" height="${place.height}" rx="3" fill="${box.fill}"${[attribute('fill-opacity', box.fillOpacity), attribute('stroke', box.stroke), turned]}/>`;
  return markup`${behind}<text x="${x}" y="${y + BASELINE * size}"${style}${turned}>${title !== undefined && markup`<title>${title}</title>`}${words}</text>\n`;
}

export function shapesSvg(shapes: readonly Shape[]): Markup {
  return markup`${shapes.map((shape) => ('d' in shape ? pathSvg(shape) : textSvg(shape)))}`;
}
