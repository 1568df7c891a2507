import { discEntry, squareEntry, type LegendEntry } from '../figure/legend';
import { plain, type PathShape, type Shape } from '../figure/shapes';
import { isNumbered, type MapChoice } from './map-choice';
import { blankColour, classColours, NO_CLASS, type ColourScale, type MapPalette } from './map-colours';
import type { Shading } from './paint-map';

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

/** A square cell, with any further lines in it. */
function cellEntry(text: string, style: Omit<PathShape, 'd'>, ...lines: PathShape[]): LegendEntry {
  return { sample: [{ d: 'M1 -5h10v10H1z', ...style }, ...lines], sampleWidth: 12, text };
}

/** What the marks on a map mean. Only those that it has are listed. */
export function mapKey(
  { chosen, kept, reserves = [] }: MapChoice,
  { scale, excluded, plan }: Shading,
  palette: MapPalette,
  mine: readonly number[] = [],
): LegendEntry[] {
  const entries: LegendEntry[] = [];
  if (!isNumbered(chosen.length))
    entries.push(cellEntry('Chosen', { fill: plan && palette.planned, stroke: palette.chosen, width: 1.8 }));
  else if (chosen.length > 0) entries.push(discEntry('Chosen', 10, { fill: palette.chosen }));
  if (reserves.length > 0) {
    const hatching = { d: 'M1 0l5 -5M1 5l10 -10M6 5l5 -5', stroke: palette.reserve, width: 0.7 };
    const style = { fill: plan && palette.reserveFill, stroke: palette.reserve };
    entries.push(cellEntry('Already protected', style, hatching));
  }
  if (kept.length > 0) entries.push(squareEntry('Must keep', 9, palette.text));
  if (excluded.length > 0) {
    const cross = { d: 'M3 -3l6 6m0 -6l-6 6', stroke: palette.muted };
    entries.push(cellEntry('Excluded', { fill: palette.excluded }, cross));
  }
  // Reserves and excluded sites have no rank either, but have entries of their own.
  if (scale.classOf.filter((one) => one === NO_CLASS).length > reserves.length + excluded.length)
    entries.push(
      cellEntry('Adds nothing more', { fill: blankColour(palette), stroke: palette.coast, width: 0.5 }),
    );
  if (mine.length > 0) entries.push(cellEntry('My selection', { stroke: palette.text, width: 1.5 }));
  return entries;
}
