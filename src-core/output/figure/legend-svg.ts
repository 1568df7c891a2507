import { shorten, textWidth } from '../layout/text-width';
import { withUnit } from '../wording/scores';
import type { Artwork, FigureContent } from './artwork';
import { networkKey, ringKey, scaleBarEntry, type LegendEntry } from './legend';
import { markup, type Markup } from './markup';
import { PRINT_PALETTE } from './palette';
import { BASELINE } from './shapes';
import { shapesSvg } from './shapes-svg';

export interface LegendSvg {
  readonly svg: Markup;
  readonly height: number;
}

const widthOf = (text: string, size: number): number => 0.97 * textWidth(text, size);

function wrap(sentences: string, fits: (text: string) => boolean): LegendEntry[] {
  const lines: string[] = [];
  for (const word of sentences.match(/\S+/g) ?? []) {
    if (lines.length > 0 && fits(`${lines.at(-1)} ${word}`)) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map((text) => ({ text }));
}

/** Sets the entries of each paragraph side by side, in lines of this width, from y = 0 down. */
export function flowLegend(
  paragraphs: readonly (readonly LegendEntry[])[],
  width: number,
  size: number,
): LegendSvg {
  const lineHeight = 1.6 * size;
  const items: Markup[] = [];
  let height = 0;
  for (const entries of paragraphs) {
    let x = Infinity;
    for (const { sample = [], sampleWidth, text } of entries) {
      const indent = sampleWidth === undefined ? 0 : sampleWidth + 4;
      if (x + indent + widthOf(text, size) > width) {
        x = 0;
        height += lineHeight;
      }
      const words = text !== '' && markup`<text x="${indent}" y="${BASELINE * size}">${text}</text>`;
      items.push(
        markup`<g transform="translate(${x} ${height - lineHeight / 2})">${shapesSvg(sample)}${words}</g>\n`,
      );
      x += indent + widthOf(text, size) + (text === '' ? 0 : size);
    }
  }
  return { svg: markup`<g font-size="${size}" fill="${PRINT_PALETTE.muted}">\n${items}</g>`, height };
}

/** The legend of a network: the scale bar, the key, each ring's key and the caveats. */
export function legendSvg({ bar, minorEdges, rings, caveats }: Artwork, content: FigureContent): LegendSvg {
  const { width, isNarrow, unit, marks, palette } = content;
  const size = isNarrow ? 8 : 10;
  const key = networkKey(content, { minorEdges, hasLost: Array.prototype.includes.call(marks.gamma, 0) });
  if (bar)
    key.unshift(scaleBarEntry({ ...bar, text: shorten(withUnit(bar.text, unit), 1, 22, 1) }, palette.text));
  const fit = (entry: LegendEntry): LegendEntry =>
    isNarrow ? { ...entry, text: entry.shortText ?? entry.text } : entry;
  const remarks = wrap(caveats.join(' '), (text) => widthOf(text, size) <= width);
  return flowLegend([key, ...rings.map((ring) => ringKey(ring, size).map(fit)), remarks], width, size);
}
