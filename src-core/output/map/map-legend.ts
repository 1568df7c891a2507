import { textWidth } from '../layout/text-width';
import { classColours, LIGHT_MAP as INK, type ColourScale } from './map-colours';
import { paintBadge } from './paint-choice';
import { paintCross } from './paint-map';
import type { Lettering, Surface } from './pen';

export interface MapLegend {
  readonly title: string;
  readonly scale: ColourScale;
  readonly hasKept: boolean;
  readonly hasExcluded: boolean;
  readonly bar: { readonly pixels: number; readonly text: string };
  readonly credit: string;
}

const SWATCH = 34;
const TEXT: Lettering = { colour: INK.muted, size: 10.5, anchor: 'start' };
const SMALL: Lettering = { ...TEXT, size: 9.5 };

/** In one column of a journal, the parts of the legend stand under each other. */
const isNarrow = (width: number): boolean => width < 600;
export const legendHeight = (width: number): number => (isNarrow(width) ? 106 : 72);

export function paintLegend(key: Surface, legend: MapLegend, width: number): void {
  const { scale, bar } = legend;
  key.text(legend.title, 4, 14, { ...TEXT, colour: INK.text });
  classColours(scale, INK).forEach((fill, i) => {
    const left = 4 + i * SWATCH;
    key.use({ fill });
    key.paths([[left, 23, left + SWATCH, 23, left + SWATCH, 32, left, 32]], true);
  });
  for (const { text, at } of scale.labels)
    key.text(text, 4 + at * SWATCH, 41, { ...SMALL, anchor: at === 0 ? 'start' : 'middle' });

  let x = isNarrow(width) ? 12 : 24 + Math.max(5, scale.breaks.length) * SWATCH;
  const y = isNarrow(width) ? 61 : 27.5;
  const name = (text: string): void => {
    key.text(text, x + 12, y, TEXT);
    x += textWidth(text, TEXT.size) + 28;
  };
  paintBadge(key, { x, y, radius: 7.5 }, '1', false, INK);
  name('Chosen');
  if (legend.hasKept) {
    paintBadge(key, { x, y, radius: 6 }, '', true, INK);
    name('Must keep');
  }
  if (legend.hasExcluded) {
    key.use({ fill: INK.excluded });
    key.circle(x, y, 7);
    key.use({ stroke: INK.muted, width: 1 });
    paintCross(key, x, y, 3.5);
    name('Excluded');
  }

  const [start, level] = isNarrow(width) ? [4, 80] : [width - 4 - bar.pixels, 61];
  const end = start + bar.pixels;
  key.use({ stroke: INK.text, width: 1 });
  key.paths([[start, level - 3, start, level + 2, end, level + 2, end, level - 3]], false);
  if (isNarrow(width)) key.text(bar.text, end + 6, level, TEXT);
  else key.text(bar.text, start - 6, level, { ...TEXT, anchor: 'end' });
  key.text(legend.credit, 4, legendHeight(width) - 11, isNarrow(width) ? { ...SMALL, size: 8.5 } : SMALL);
}
