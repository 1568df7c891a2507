import { formatProbability } from '../../base/words/numbers';
import { polar } from '../layout/circular';
import { distanceBetween, pointAlong, type Point, type QuadraticCurve } from '../layout/geometry';
import type { EdgeLine } from '../layout/layout';
import { textWidth } from '../layout/text-width';
import type { Circle } from './circle';
import { lineWidthFactor } from './circle-branches';
import type { Marks } from './drawing-content';
import { arrowStrokeOf, mix, shadeOf, type Stroke } from './palette';
import { arrowShapes, disc, plain, type PathShape, type TextShape } from './shapes';

/** A minor edge, as a quadratic curve that sags toward the centre. */
export type Chord = EdgeLine & QuadraticCurve;

/** More chords than this go without their probabilities, which could not be told apart. */
const MOST_LABELLED = 24;
const LABEL_PLACES = [0.5, 0.35, 0.65, 0.2, 0.8];
/** The least that a chord sags, in pixels. */
const LEAST_SAG = 14;
/** A chord of more pixels than this is solid, as its dashes would be slow to draw. */
const LONGEST_DASHED = 3000;

export function chordsOf({ layout, radius: size }: Circle): Chord[] {
  const { tree, radius, angle, arrows } = layout;
  return arrows.map((edge) => {
    const ends = [tree.network.parent[edge], tree.network.child[edge]];
    const [from, to] = ends.map((node) => polar(radius[node] * size, angle[node]));
    const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    const sag = Math.max(LEAST_SAG, 0.4 * distanceBetween(from, to));
    const share = Math.max(0, 1 - sag / Math.hypot(middle.x, middle.y));
    return { edge, from, to, control: { x: middle.x * share, y: middle.y * share } };
  });
}

export function chordShapes(chord: QuadraticCurve, stroke: Stroke): PathShape[] {
  const dashes = distanceBetween(chord.from, chord.to) < LONGEST_DASHED ? [3.5, 2] : undefined;
  return [
    ...arrowShapes(chord, { ...stroke, dashes }, 6.5),
    { d: disc(chord.from, 1.4), fill: stroke.colour },
  ];
}

/** The chords, each as bold as the share of it that is kept, unless it is highlighted. */
export function markedChordShapes(circle: Circle, chords: readonly Chord[], marks: Marks): PathShape[] {
  const { palette } = circle;
  const highlighted = new Set(marks.highlighted);
  return chords.flatMap((chord) => {
    if (highlighted.has(chord.edge)) return chordShapes(chord, { colour: palette.highlight, width: 2 });
    const shade = shadeOf(marks.gamma?.[chord.edge] ?? 0);
    const colour = shade > 0 ? palette.chord : mix(palette.lost, palette.chord, 0.4);
    const width = arrowStrokeOf(shade, palette).width * lineWidthFactor(circle, chords.length);
    return chordShapes(chord, { colour, width });
  });
}

/** The probabilities, each on its chord where it covers no other label and no arrowhead. */
export function probabilityLabels(circle: Circle, chords: readonly Chord[]): TextShape[] {
  if (circle.layout.tree.network.splits) return [];
  if (chords.length > MOST_LABELLED) return [];
  const { palette, layout, fontSize } = circle;
  const size = Math.max(8, fontSize - 1.5);
  const taken = chords.map(({ to }) => ({ ...to, width: 2 }));
  return chords.flatMap((chord) => {
    const text = formatProbability(layout.tree.network.probability[chord.edge]);
    const width = textWidth(text, size) + 2;
    const isFree = ({ x, y }: Point): boolean =>
      Math.hypot(x, y) + width / 2 < circle.radius &&
      taken.every((one) => Math.abs(one.x - x) > (one.width + width) / 2 || Math.abs(one.y - y) > size + 3);
    const place = LABEL_PLACES.map((t) => pointAlong(chord, t)).find(isFree);
    if (place === undefined) return [];
    taken.push({ ...place, width });
    const box = { width, fill: palette.surface };
    return { ...place, parts: plain(text), size, colour: palette.text, anchor: 'middle', box };
  });
}
