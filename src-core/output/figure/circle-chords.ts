import { formatProbability } from '../../base/words/numbers';
import { pointAlong } from '../layout/arrows';
import { polar } from '../layout/circular';
import type { Line, Point } from '../layout/layout';
import { textWidth } from '../layout/text-width';
import { disc, pointText, type Circle } from './circle';
import { thinning } from './circle-branches';
import { arrowStrokeOf, mix, shadeOf, type Stroke } from './palette';
import { plain, type PathShape, type TextShape } from './shapes';

/** A minor edge, as a quadratic curve that sags toward the centre. */
export interface Chord extends Line {
  readonly control: Point;
}

/** More chords than this go without their probabilities, which could not be told apart. */
const MOST_LABELLED = 24;
const LABEL_PLACES = [0.5, 0.35, 0.65, 0.2, 0.8];
/** In pixels: the least that a chord sags, and the longest that is worth its dashes. */
const [LEAST_SAG, LONGEST_DASHED] = [14, 3000];

const lengthOf = ({ from, to }: Line): number => Math.hypot(to.x - from.x, to.y - from.y);

export function chordsOf({ layout, radius: size }: Circle): Chord[] {
  const { tree, radius, angle, arrows } = layout;
  return arrows.map((edge) => {
    const ends = [tree.network.parent[edge], tree.network.child[edge]];
    const [from, to] = ends.map((node) => polar(radius[node] * size, angle[node]));
    const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    const sag = Math.max(LEAST_SAG, 0.4 * Math.hypot(to.x - from.x, to.y - from.y));
    const share = Math.max(0, 1 - sag / Math.hypot(middle.x, middle.y));
    return { edge, from, to, control: { x: middle.x * share, y: middle.y * share } };
  });
}

export function chordStroke(circle: Circle, gamma: number): Stroke {
  const { palette, layout } = circle;
  const width = arrowStrokeOf(shadeOf(gamma), palette).width * thinning(circle, layout.arrows.length);
  return { colour: gamma > 0 ? palette.chord : mix(palette.lost, palette.chord, 0.4), width };
}

export function chordShapes(chord: Chord, { colour: stroke, width }: Stroke): PathShape[] {
  const { from, control, to } = chord;
  const heading = Math.atan2(to.y - control.y, to.x - control.x);
  const behind = (back: number, aside = 0): string => {
    const [along, across] = [polar(back, heading), polar(aside, heading + Math.PI / 2)];
    return pointText({ x: to.x - along.x + across.x, y: to.y - along.y + across.y });
  };
  const dashes = lengthOf(chord) < LONGEST_DASHED ? '3.5 2' : undefined;
  return [
    { d: `M${pointText(from)}Q${pointText(control)} ${behind(4)}`, stroke, width, dashes },
    { d: `M${behind(0)}L${behind(6.5, 2.4)}L${behind(6.5, -2.4)}Z${disc(from, 1.4)}`, fill: stroke },
  ];
}

/** Each on its chord, where it covers no other label and no arrowhead. */
export function probabilityLabels(circle: Circle, chords: readonly Chord[]): TextShape[] {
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
    const place = LABEL_PLACES.map((t) => pointAlong(chord, chord.control, t)).find(isFree);
    if (place === undefined) return [];
    taken.push({ ...place, width });
    const box = { width, fill: palette.surface };
    return { ...place, parts: plain(text), size, colour: palette.text, anchor: 'middle', box };
  });
}
