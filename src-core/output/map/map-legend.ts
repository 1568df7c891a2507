import { discEntry, mySelectionEntry, squareEntry, type LegendEntry } from '../figure/legend';
import { plain, type Shape } from '../figure/shapes';
import { classColours, type ColourScale, type MapPalette } from './map-colours';

/** The width of one class in the strip of colours, in pixels. */
const SWATCH = 33;
export const RAMP_HEIGHT = 23;

export const rampWidth = ({ breaks }: ColourScale): number => SWATCH * (breaks.length - 1) + 14;

/** The strip of colours from (0, 0), with its values under it. */
export function rampShapes(scale: ColourScale, palette: MapPalette): Shape[] {
  const label = { y: 17.5, size: 10, colour: palette.muted };
  return [
    ...classColours(scale, palette).map((fill, i) => ({
      d: `M${i * SWATCH} 0h${SWATCH}v9h${-SWATCH}z`,
      fill,
    })),
    ...scale.labels.map(({ text, at }): Shape => ({
      ...label,
      x: at * SWATCH,
      parts: plain(text),
      anchor: at === 0 ? undefined : 'middle',
    })),
  ];
}

/** What the marks on a map mean. Only those that it has are listed. */
export function mapKey(
  sites: Partial<Record<'chosen' | 'kept' | 'excluded' | 'mine', readonly number[]>>,
  palette: MapPalette,
): LegendEntry[] {
  const entries: LegendEntry[] = [];
  if (sites.chosen?.length) entries.push(discEntry('Chosen', 10, { fill: palette.chosen }));
  if (sites.kept?.length) entries.push(squareEntry('Must keep', 9, palette.text));
  if (sites.excluded?.length) {
    const square = squareEntry('Excluded', 12, palette.excluded);
    const cross = { d: 'M3 -3l6 6m0 -6l-6 6', stroke: palette.muted };
    entries.push({ ...square, sample: [...(square.sample ?? []), cross] });
  }
  if (sites.mine?.length) entries.push(mySelectionEntry(palette.text));
  return entries;
}
