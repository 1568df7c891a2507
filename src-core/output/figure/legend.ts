import { bendSegment } from '../layout/geometry';
import type { ScaleBar } from '../layout/row-scene';
import { shorten } from '../layout/text-width';
import { outlinedCycle } from '../layout/view-options';
import { chordShapes } from './circle-chords';
import { ARROW } from './diagram';
import type { DrawingContent } from './drawing-content';
import { stressedColour, stressedWord } from './emphasis';
import {
  arrowStrokeOf,
  FULL_SHADE,
  missingStroke,
  SHADES,
  strokeOf,
  type Palette,
  type Stroke,
} from './palette';
import type { Ring } from './rings';
import { arrowShapes, badge, disc, strokedPath, type PathShape, type Shape } from './shapes';

/** One item of a legend, for the window and for paper. */
export interface LegendEntry {
  /** A sample of the drawing, from x = 0 along the line y = 0. */
  readonly sample?: readonly Shape[];
  readonly sampleWidth?: number;
  readonly text: string;
  /** What is said instead where there is little room. */
  readonly shortText?: string;
  /** What the window adds under the pointer. */
  readonly hint?: string;
}

export type MinorEdgeForm = 'arrows' | 'chords';

export function discEntry(text: string, width: number, style: Omit<PathShape, 'd'>): LegendEntry {
  return { sample: [{ d: disc({ x: width / 2, y: 0 }, width / 2), ...style }], sampleWidth: width, text };
}

export function squareEntry(text: string, width: number, fill: string): LegendEntry {
  return { sample: [{ d: `M0 ${-width / 2}h${width}v${width}H0z`, fill }], sampleWidth: width, text };
}

export const mySelectionEntry = (stroke: string): LegendEntry =>
  discEntry('My selection', 10, { stroke, width: 1.5 });

export function scaleBarEntry({ pixels, text }: ScaleBar, stroke: string): LegendEntry {
  return {
    sample: [{ d: `M0.5 -3v6m0 -3h${pixels.toFixed(2)}m0 -3v6`, stroke }],
    sampleWidth: pixels + 1,
    text,
  };
}

function minorEdgeEntry(form: MinorEdgeForm, palette: Palette): LegendEntry {
  const curve = bendSegment({ from: { x: 1.5, y: 0 }, to: { x: 26, y: 0 } }, 0);
  return {
    sample:
      form === 'chords'
        ? chordShapes(curve, { colour: palette.chord, width: 1.1 })
        : arrowShapes(curve, { ...arrowStrokeOf(0, palette), dashes: [4, 3] }, ARROW.head),
    sampleWidth: 26,
    text: 'Minor hybrid edge, with inheritance probability',
    shortText: 'Into a hybrid',
    hint: 'A minor edge: it leads to a hybrid from its less likely parent, and its number is the inheritance probability',
  };
}

const SPLIT_LINK_WORDS = {
  text: 'Further group on the side of a split',
  shortText: 'Further group',
  hint: 'It has no length. The split above it is kept with any species below it',
};

/** What the lines and dots of a network mean. */
export function networkKey(
  content: DrawingContent,
  { minorEdges, hasLost = true }: { minorEdges?: MinorEdgeForm; hasLost?: boolean },
): LegendEntry[] {
  const { tree, view, marks, palette } = content;
  const lineEntry = (text: string, stroke: Stroke): LegendEntry => ({
    sample: [strokedPath('M0 0h18', stroke)],
    sampleWidth: 18,
    text,
  });
  const isOfSplits = tree.network.splits !== undefined;
  const shareKept = {
    sample: SHADES.slice(1).map((shade, i) => strokedPath(`M${3 * i} 0h3.3`, strokeOf(shade, palette))),
    sampleWidth: 3 * FULL_SHADE,
    text: `Share of ${isOfSplits ? 'split' : 'branch'} kept, up to 100%`,
    shortText: 'Share kept',
    hint: 'The chance that a feature which arose on a branch survives: the bolder, the likelier, up to 100%',
  };
  const isAllOrNothing =
    isOfSplits && Array.from(marks.gamma ?? []).every((share) => share === 0 || share === 1);
  const kept = isAllOrNothing ? lineEntry('Split kept', strokeOf(FULL_SHADE, palette)) : shareKept;
  const entries: LegendEntry[] = [];
  if (marks.missing?.length) entries.push(lineEntry('Length not given', missingStroke(palette)));
  else {
    entries.push(discEntry(stressedWord(content), 7.5, { fill: stressedColour(palette) }), kept);
    if (hasLost) entries.push(lineEntry('Lost', strokeOf(0, palette)));
  }
  if (outlinedCycle(view, tree.network) && tree.network.splits?.rootSpecies !== undefined)
    entries.push(discEntry('Root', 6, { fill: palette.surface, stroke: palette.text, width: 1.2 }));
  if (minorEdges)
    entries.push({ ...minorEdgeEntry(minorEdges, palette), ...(isOfSplits && SPLIT_LINK_WORDS) });
  if (marks.mine?.length) entries.push(mySelectionEntry(palette.text));
  return entries;
}

/** A ring's title, and what its colours mean. */
export function ringKey({ title, key }: Ring, fontSize: number): LegendEntry[] {
  const fit = (text: string): string => shorten(text, 1, 16, 1);
  const entries = key.map(({ colour, text, category }): LegendEntry => {
    if (category === undefined) return { ...squareEntry(fit(text), 8, colour), hint: text };
    const sample = [badge(category, { x: 0.9 * fontSize, y: 0 }, fontSize)];
    return { sample, sampleWidth: 1.8 * fontSize, text, shortText: '', hint: text };
  });
  return [{ text: `${fit(title)}:` }, ...entries];
}
