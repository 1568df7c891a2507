import { shorten, textWidth } from '../layout/text-width';
import { withUnit } from '../wording/scores';
import type { Artwork, Subject } from './artwork';
import { chordShapes } from './circle-chords';
import { markup, type Content, type Markup } from './markup';
import { arrowSvg, chosenMark } from './network-svg';
import { FULL_SHADE, PRINT_PALETTE as INK, SHADES, strokeOf } from './palette';
import type { Ring } from './rings';
import { badge, shapesSvg } from './shapes';

export interface Legend {
  readonly svg: Markup;
  readonly height: number;
}

/** A sample of the drawing, about the line y = 0, and what it means. */
interface Entry {
  readonly sample?: Content;
  readonly sampleWidth?: number;
  readonly text: string;
}

/** The most that a column's name or value takes, in ems. */
const LONGEST_VALUE = 16;

function swatch(shade: number, x: number, length: number): Markup {
  const { colour, width } = strokeOf(shade, INK);
  return markup`<path d="M${x} 0h${length}" stroke="${colour}" stroke-width="${width}"/>`;
}

function keyOf({ bar, arrows }: Artwork, { unit, gamma, chosenWord }: Subject): Entry[] {
  const ramp = SHADES.slice(1).map((shade) => swatch(shade, (shade - 1) * 3, 3.3));
  const line = { edge: 0, from: { x: 2, y: 0 }, to: { x: 28, y: 0 } };
  const chord = (colour: string): Markup =>
    shapesSvg(chordShapes({ ...line, control: line.from }, { colour, width: 1.1 }));
  const entries = [
    bar && {
      sample: markup`<path d="M0 -3v6m0 -3h${bar.pixels}m0 -3v6" fill="none" stroke="${INK.text}"/>`,
      sampleWidth: bar.pixels,
      text: shorten(withUnit(bar.text, unit), 1, LONGEST_VALUE + 6, 1),
    },
    { sample: chosenMark(4, 0, 3.4), sampleWidth: 8, text: chosenWord },
    { sample: ramp, sampleWidth: FULL_SHADE * 3, text: 'Share of branch kept, up to 100%' },
    Array.prototype.includes.call(gamma, 0) && { sample: swatch(0, 0, 18), sampleWidth: 18, text: 'Lost' },
    arrows && {
      sample: arrows === 'chords' ? chord(INK.chord) : arrowSvg({ ...line, bend: 0 }, 0),
      sampleWidth: 27,
      text: 'Minor hybrid edge, with inheritance probability',
    },
  ];
  return entries.filter((entry) => !!entry);
}

function ringKeyOf({ title, key }: Ring, size: number, isNarrow: boolean): Entry[] {
  const fit = (text: string): string => shorten(text, 1, LONGEST_VALUE, 1);
  const entries = key.map(({ colour, text, category }) =>
    category === undefined
      ? { sample: markup`<path d="M0 -4h8v8h-8z" fill="${colour}"/>`, sampleWidth: 8, text: fit(text) }
      : {
          sample: shapesSvg([badge(category, { x: 0.9 * size, y: 0 }, size)]),
          sampleWidth: 1.8 * size,
          text: isNarrow ? '' : text,
        },
  );
  return [{ text: `${fit(title)}:` }, ...entries];
}

function wrap(sentences: string, fits: (text: string) => boolean): Entry[] {
  const lines: string[] = [];
  for (const word of sentences.match(/\S+/g) ?? []) {
    if (lines.length > 0 && fits(`${lines.at(-1)} ${word}`)) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map((text) => ({ text }));
}

/** The scale bar, the key, each ring's key and the caveats, wrapped to the width, from y = 0 down. */
export function legendSvg(artwork: Artwork, subject: Subject): Legend {
  const { width, isNarrow } = subject;
  const size = isNarrow ? 8 : 10;
  const lineHeight = 1.6 * size;
  const widthOf = (text: string): number => 0.97 * textWidth(text, size);
  const paragraphs = [
    keyOf(artwork, subject),
    ...artwork.rings.map((ring) => ringKeyOf(ring, size, isNarrow)),
    wrap(artwork.caveats.join(' '), (text) => widthOf(text) <= width),
  ];
  const items: Markup[] = [];
  let height = 0;
  for (const entries of paragraphs) {
    let x = Infinity;
    for (const { sample, sampleWidth, text } of entries) {
      const indent = sampleWidth === undefined ? 0 : sampleWidth + 4;
      if (x + indent + widthOf(text) > width) [x, height] = [0, height + lineHeight];
      const words = text !== '' && markup`<text x="${indent}" y="${0.35 * size}">${text}</text>`;
      items.push(markup`<g transform="translate(${x} ${height - lineHeight / 2})">${sample}${words}</g>\n`);
      x += indent + widthOf(text) + (text === '' ? 0 : size);
    }
  }
  return { svg: markup`<g font-size="${size}" fill="${INK.muted}">\n${items}</g>`, height };
}
