import { formatCount } from '../../base/words/numbers';
import { polar, TURN, type CircularLayout } from '../layout/circular';
import type { Point } from '../layout/geometry';
import { pointFrom } from '../layout/outline-labels';
import { spreadLabels } from '../layout/spread';
import { displayName } from '../wording/names';
import { fitName, scientificName } from './captions';
import { isInView, ranksInView, rimOf, type Circle } from './circle';
import { stressedColour } from './emphasis';
import { badge, badgeRoom, disc, polarText, textOfParts, type Shape, type TextShape } from './shapes';

/** Every species along its own ray; or only some: along rays, level on both sides of the circle, or as numbers. */
export type Naming = 'all' | 'radial' | 'level' | 'numbered';

export interface PlacedName {
  readonly species: number;
  /** The angle of the species' tip; `angle` is that of the place where its name starts. */
  readonly tipAngle: number;
  readonly angle: number;
  readonly start: Point;
  /** The direction in which the name runs from its start. */
  readonly heading: number;
  /** Whether it goes without voucher or authority, as no other placed name needs them to be told from it. */
  readonly isBrief?: boolean;
}

/** The distance from one name to the next, in ems. */
const LEADING = 1.22;
/** The distance from one number to the next, in ems. */
const NUMBER_PITCH = 1.6;

export function hasRoomForAll(circle: Circle): boolean {
  return circle.layout.step * (circle.radius + rimOf(circle).dots) >= LEADING * circle.fontSize;
}

/** Sorts species by the length of their own branch, longest first. The first keep their names where names crowd. */
export function byDistinctness({ tree }: CircularLayout, species: readonly number[]): number[] {
  const lengthOf = (one: number): number => tree.network.length[tree.edgeAbove[tree.network.leafOf[one]]];
  return [...species].sort((a, b) => lengthOf(b) - lengthOf(a) || a - b);
}

function findPlaces(circle: Circle, naming: Naming, wanted: readonly number[]): PlacedName[] {
  const { layout, fontSize } = circle;
  const { network, leaves } = layout.tree;
  const rim = rimOf(circle);
  const radius = circle.radius + (naming === 'all' ? rim.dots + 0.6 * fontSize : rim.names);
  const angleOf = (species: number): number => layout.angle[network.leafOf[species]];
  const place = (species: number, angle: number, heading = angle): PlacedName => ({
    species,
    tipAngle: angleOf(species),
    angle,
    heading,
    start: polar(radius, angle),
  });
  if (naming === 'all') {
    return ranksInView(circle)
      .flatMap(([first, last]) =>
        Array.from(leaves.subarray(first, last + 1), (leaf) => network.speciesAt[leaf]),
      )
      .map((species) => place(species, angleOf(species)));
  }
  const pitch = (naming === 'numbered' ? NUMBER_PITCH : LEADING) * fontSize;
  // The title of the axis lies just below three o'clock.
  const opening = layout.age === undefined ? pitch / 2 : 2 * pitch;
  if (naming !== 'level') {
    const track = { start: opening / radius, end: TURN - pitch / 2 / radius, pitch: pitch / radius };
    return spreadLabels(wanted, angleOf, track)
      .filter(([, angle]) => isInView(circle, angle))
      .map(([species, angle]) => place(species, angle));
  }
  const heightOf = (species: number): number => radius * Math.sin(angleOf(species));
  const sides = [
    { from: 0, to: TURN / 4, start: opening, end: radius, turn: (rise: number) => rise },
    { from: TURN / 4, to: 0.75 * TURN, start: -radius, end: radius, turn: (rise: number) => Math.PI - rise },
    { from: 0.75 * TURN, to: TURN, start: -radius, end: -pitch / 2, turn: (rise: number) => TURN + rise },
  ];
  return sides.flatMap(({ from, to, start, end, turn }, side) => {
    const own = wanted.filter((species) => angleOf(species) >= from && angleOf(species) < to);
    // Short of the poles, where the names of the two sides would meet.
    const track = { start: Math.max(start, 1 - radius), end: Math.min(end, radius - 1), pitch };
    return spreadLabels(own, heightOf, track).map(([species, y]) =>
      place(species, turn(Math.asin(y / radius)), side === 1 ? Math.PI : 0),
    );
  });
}

/** Places without overlap for the names of `wanted`, which is in order of importance, or for all. */
export function placeNames(circle: Circle, naming: Naming, wanted: readonly number[]): PlacedName[] {
  const placed = findPlaces(circle, naming, wanted);
  if (naming === 'all') return placed;
  const briefs = placed.map(({ species }) =>
    textOfParts(scientificName(circle.layout.tree.network.species[species])),
  );
  const counts = new Map<string, number>();
  for (const brief of briefs) counts.set(brief, (counts.get(brief) ?? 0) + 1);
  return placed.map((one, i) => ({ ...one, isBrief: counts.get(briefs[i]) === 1 }));
}

/** The name, upright on the left of the circle too, after the mark of its category. `room` is for both. */
export function nameShapes(
  circle: Circle,
  placed: PlacedName,
  room: number,
  isStressed: boolean,
): [TextShape, ...TextShape[]] {
  const { layout, annotations, fontSize: size, palette } = circle;
  const { species, start, heading } = placed;
  const category = annotations.rows[species]?.category;
  const indent = category === undefined ? 0 : badgeRoom(size);
  const isLeft = Math.cos(heading) < 0;
  const turn = (Math.round(((heading * 360) / TURN + (isLeft ? 180 : 0)) * 100) / 100) % 360;
  const along = (pixels: number): Point => pointFrom(start, pixels, heading);
  const label = layout.tree.network.species[species];
  const parts = fitName(label, size, room - indent, placed.isBrief);
  const name: TextShape = {
    ...along(indent + 2),
    parts,
    size,
    turn,
    species,
    colour: isStressed ? stressedColour(palette) : palette.text,
    isBold: isStressed && hasRoomForAll(circle),
    anchor: isLeft ? 'end' : undefined,
    title: textOfParts(parts) === displayName(label) ? undefined : displayName(label),
  };
  return category === undefined
    ? [name]
    : [name, { ...badge(category, along(indent / 2), size, turn), species }];
}

/** From a species' dot to its name. It follows the circle, so that it crosses neither the rings nor its neighbours. */
export function leaderShape(circle: Circle, names: readonly PlacedName[]): Shape {
  const { dots, names: end } = rimOf(circle);
  const paths = names.map(({ tipAngle, angle }) => {
    const points = Array.from({ length: 9 }, (_, i) => {
      const t = i / 8;
      const eased = (1 - Math.cos((Math.PI * i) / 8)) / 2;
      return polarText(circle.radius + dots + (end - dots - 1) * t, tipAngle + (angle - tipAngle) * eased);
    });
    return `M${points.join('L')}`;
  });
  return { d: paths.join(''), stroke: circle.palette.muted, width: 0.5, isRound: true };
}

/** Path data for a dot at each of these species. Of those within a pixel of each other, one is drawn. */
export function dotsPath(circle: Circle, species: readonly number[], size: number): string {
  const { angle, tree } = circle.layout;
  const radius = circle.radius + rimOf(circle).dots;
  const angles = new Map(
    species.map((one) => angle[tree.network.leafOf[one]]).map((own) => [Math.round(own * radius), own]),
  );
  return [...angles.values()]
    .filter((own) => isInView(circle, own))
    .map((own) => disc(polar(radius, own), size))
    .join('');
}

/** The radius of the chosen species' dots, which shrink as they crowd. */
export function dotSize({ radius, fontSize }: Circle, count: number): number {
  return Math.min(Math.max((1.6 * radius) / count, 0.12 * fontSize), 0.28 * fontSize);
}

/** Says so if only some of the stressed species, which go by this word, are named. */
export function namingCaveat(named: number, stressed: number, word: string): string[] {
  if (named >= stressed) return [];
  const counts = `${formatCount(named)} of ${formatCount(stressed)}`;
  const species = word.includes(' ') ? `species ${word.toLowerCase()} are` : `${word.toLowerCase()} species`;
  return [`${counts} ${species} named: where they crowd, those on the longest branches.`];
}
