import {
  bendSegment,
  boxAround,
  distanceBetween,
  pointAlong,
  type Box,
  type Point,
  type Segment,
} from './geometry';
import { InkMap, LINE_INK, TEXT_INK } from './ink-map';
import type { EdgeLine } from './layout';
import { textWidth } from './text-width';

interface ArrowLabel extends Point {
  readonly text: string;
  readonly size: number;
}

/** A quadratic curve, whose control point lies `bend` to the side of its middle. */
export interface Arrow extends EdgeLine {
  readonly bend: number;
  /** The inheritance probability; absent where it could only cover another label. */
  readonly label?: ArrowLabel;
}

export const LABEL_FONT_SIZE = 10;

const BENDS = [0, 14, -14, 22, -22, 32, -32, 48, -48, 76, -76];
const LABEL_PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.9];
/** How often a route is tested, and how far from its ends the tests start, in pixels. */
const STRIDE = 2;
const CLEARANCE = 5;
const MOST_SAMPLES = 400;
/** The sine of 40 degrees. */
const STEEP_ENOUGH = 0.64;

const lengthOf = ({ from, to }: Segment): number => distanceBetween(from, to);

function samples(arrow: Arrow): Point[] {
  const curve = bendSegment(arrow, arrow.bend);
  const count = Math.min(Math.ceil(Math.hypot(lengthOf(arrow), arrow.bend) / STRIDE), MOST_SAMPLES);
  return Array.from({ length: count }, (_, i) => pointAlong(curve, (i + 0.5) / count));
}

function cheapest<T>(options: readonly T[], cost: (option: T) => number): T {
  const costs = options.map(cost);
  return options[costs.indexOf(Math.min(...costs))];
}

/** Branches run across, so a head that arrives flat would lie on the one that it points at. */
function flatness(arrow: Arrow): number {
  const { control, to } = bendSegment(arrow, arrow.bend);
  return Math.max(0, STEEP_ENOUGH - Math.abs(Math.sin(Math.atan2(to.y - control.y, to.x - control.x))));
}

/** Crossing a line costs a little and running along one a lot, so the straightest clear curve wins. */
function route(line: EdgeLine, ink: InkMap): Arrow {
  const isFar = (a: Point, b: Point): boolean => distanceBetween(a, b) > CLEARANCE;
  // An arrow too short to hold its head has to swing out.
  const bends = BENDS.filter((bend) => Math.hypot(lengthOf(line), bend) > 3 * CLEARANCE);
  const best = cheapest(
    bends.map((bend) => ({ ...line, bend })),
    (arrow) =>
      samples(arrow)
        .filter((point) => isFar(point, line.from) && isFar(point, line.to))
        .reduce((sum, point) => sum + ink.at(point), Math.abs(arrow.bend) / 7 + 30 * flatness(arrow)),
  );
  for (const point of samples(best)) ink.paint(boxAround([point], 2), LINE_INK);
  return best;
}

function placeLabel(arrow: Arrow, text: string, size: number, ink: InkMap): ArrowLabel | undefined {
  const [halfWidth, halfHeight] = [textWidth(text, size) / 2, size / 2];
  const boxOf = (centre: Point): Box => boxAround([centre], halfWidth, halfHeight);
  const curve = bendSegment(arrow, arrow.bend);
  const places = LABEL_PLACES.flatMap((t) => {
    const [on, next] = [t, t + 0.01].map((along) => pointAlong(curve, along));
    const normal = Math.atan2(next.y - on.y, next.x - on.x) + Math.PI / 2;
    const [dx, dy] = [Math.cos(normal), Math.sin(normal)];
    const away = Math.abs(dx) * halfWidth + Math.abs(dy) * halfHeight + 4;
    return [away, -away].map((side) => ({ x: on.x + side * dx, y: on.y + side * dy, t }));
  }).filter((place) => ink.isFreeOfText(boxOf(place)));
  if (places.length === 0) return undefined;
  // A line just outside the label may lie between it and its arrow, and would seem to own it.
  const around = (centre: Point): Box => boxAround([centre], halfWidth + 2, halfHeight + 4);
  const best = cheapest(
    places,
    (place) => ink.within(boxOf(place)) + ink.within(around(place)) / 2 + 20 * Math.abs(place.t - 0.5),
  );
  ink.paint(boxOf(best), TEXT_INK);
  return { x: best.x, y: best.y, text, size };
}

/** Curves and labels for minor edges, kept off what `ink` already holds and off each other. */
export function routeArrows(
  lines: readonly EdgeLine[],
  textOf: (edge: number) => string,
  size: number,
  ink: InkMap,
): Arrow[] {
  return lines
    .map((line) => (lengthOf(line) < 1 ? { ...line, to: { x: line.from.x + 1, y: line.to.y } } : line))
    .map((line) => route(line, ink))
    .map((arrow) => ({ ...arrow, label: placeLabel(arrow, textOf(arrow.edge), size, ink) }));
}
