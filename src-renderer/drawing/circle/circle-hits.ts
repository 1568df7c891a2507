import { rimOf, type Circle } from '../../../src-core/output/figure/circle';
import { chordsOf, type Chord } from '../../../src-core/output/figure/circle-chords';
import type { BandClade } from '../../../src-core/output/figure/circle-rim';
import type { PointerTarget } from '../../../src-core/output/figure/diagram';
import { angleOfRank, rankAtAngle, TURN } from '../../../src-core/output/layout/circular';
import { distanceBetween, pointAlong, type Point } from '../../../src-core/output/layout/geometry';
import { rankOfSpecies, runOfOne } from '../../../src-core/output/layout/major-tree';

/** The pointer is on what lies within this many pixels of it. */
const NEAR = 4;
const MOST_TIPS = 40;
const MOST_SAMPLES = 300;

export const angleOf = ({ x, y }: Point): number => (Math.atan2(y, x) + TURN) % TURN;

/** Each branch near a point, and how far from it. They hang from the lineages of the tips at its angle. */
function branchesNear({ layout, radius: size }: Circle, distance: number, turn: number): [number, number][] {
  const { tree, radius, angle, isDrawn } = layout;
  const { outStart, child } = tree.network;
  const found: [number, number][] = [];
  const outside = (value: number, a: number, b: number): number =>
    Math.max(0, Math.min(a, b) - value, value - Math.max(a, b));
  const [first, last] = [-NEAR, NEAR].map((side) => rankAtAngle(layout, turn + side / distance));
  const seen = new Set<number>();
  for (let rank = first; rank <= last; rank += Math.ceil((last - first + 1) / MOST_TIPS)) {
    for (let node = tree.leaves[rank]; node >= 0 && !seen.has(node); node = tree.ancestry.above[node]) {
      seen.add(node);
      if (node > 0) {
        const along = outside(distance, radius[tree.ancestry.above[node]] * size, radius[node] * size);
        found.push([tree.edgeAbove[node], Math.hypot(along, (turn - angle[node]) * distance)]);
      }
      if (Math.abs(radius[node] * size - distance) > NEAR) continue;
      for (let edge = outStart[node]; edge < outStart[node + 1]; edge++) {
        if (tree.edgeAbove[child[edge]] !== edge || !isDrawn[child[edge]]) continue;
        const aside = outside(turn, angle[node], angle[child[edge]]) * distance;
        found.push([edge, Math.hypot(aside, radius[node] * size - distance)]);
      }
    }
  }
  return found;
}

function distanceToChord(chord: Chord, point: Point): number {
  const count = Math.min(MOST_SAMPLES, 10 + distanceBetween(chord.from, chord.to) / 2);
  let least = Infinity;
  for (let i = 0; i <= count; i++)
    least = Math.min(least, distanceBetween(pointAlong(chord, i / count), point));
  return least;
}

/** The nearest of some numbered things, each with its distance, if one is near enough. */
function nearest(found: readonly [number, number][]): number | undefined {
  return found.filter(([, distance]) => distance < NEAR).sort((a, b) => a[1] - b[1])[0]?.[0];
}

/** What lies at a point, in pixels from the centre of the circle. `dotted` are the species that have a dot. */
export function targetInCircle(
  circle: Circle,
  band: readonly BandClade[],
  dotted: readonly number[],
  point: Point,
): PointerTarget {
  const { layout } = circle;
  const distance = Math.hypot(point.x, point.y);
  const turn = angleOf(point);
  const beyond = distance - circle.radius;
  if (beyond < 1) {
    const onChords = chordsOf(circle).map((chord): [number, number] => [
      chord.edge,
      distanceToChord(chord, point) - 1,
    ]);
    return { edge: nearest([...onChords, ...branchesNear(circle, distance, turn)]) };
  }
  const rim = rimOf(circle);
  const away = (rank: number): number => Math.abs(angleOfRank(layout, rank) - turn) * distance;
  const rank = rankAtAngle(layout, turn);
  if (beyond > rim.names || away(rank) > NEAR + layout.step * distance) return {};
  if (Math.abs(beyond - rim.band) < rim.bandWidth / 2)
    return { run: band.find(({ from, to }) => from <= rank && rank < to) };
  const ranks = beyond > rim.band ? dotted.map((species) => rankOfSpecies(layout.tree, species)) : [];
  return { run: runOfOne(nearest(ranks.map((one) => [one, away(one)])) ?? rank) };
}
