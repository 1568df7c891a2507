import { rimOf, type Circle } from '../../src-core/output/figure/circle';
import type { Chord } from '../../src-core/output/figure/circle-chords';
import type { BandClade } from '../../src-core/output/figure/circle-rim';
import { pointAlong } from '../../src-core/output/layout/arrows';
import { angleOfRank, rankAtAngle, TURN } from '../../src-core/output/layout/circular';
import type { Point } from '../../src-core/output/layout/layout';
import type { Pointed } from './controls';

/** In pixels. */
const NEAR = 4;
const [MOST_TIPS, MOST_SAMPLES] = [40, 300];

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

function distanceToChord(chord: Chord, { x, y }: Point): number {
  const count = Math.min(
    MOST_SAMPLES,
    10 + Math.hypot(chord.to.x - chord.from.x, chord.to.y - chord.from.y) / 2,
  );
  let least = Infinity;
  for (let i = 0; i <= count; i++) {
    const on = pointAlong(chord, chord.control, i / count);
    least = Math.min(least, Math.hypot(on.x - x, on.y - y));
  }
  return least;
}

export interface Targets {
  readonly circle: Circle;
  readonly chords: readonly Chord[];
  readonly band: readonly BandClade[];
  /** The species that have a dot. */
  readonly marked: readonly number[];
}

/** What lies at a point, from the centre of the circle. Names answer for themselves. */
export function hitCircle({ circle, chords, band, marked }: Targets, point: Point): Pointed {
  const { layout } = circle;
  const [distance, turn] = [Math.hypot(point.x, point.y), angleOf(point)];
  const [beyond, rim] = [distance - circle.radius, rimOf(circle)];
  const nearest = (found: [number, number][]): number | undefined =>
    found.reduce<[number | undefined, number]>(
      (best, one) => (one[1] < best[1] ? one : best),
      [undefined, NEAR],
    )[0];
  if (beyond < 1) {
    const onChords = chords.map((chord): [number, number] => [chord.edge, distanceToChord(chord, point) - 1]);
    return { edge: nearest([...onChords, ...branchesNear(circle, distance, turn)]) };
  }
  const away = (rank: number): number => Math.abs(angleOfRank(layout, rank) - turn) * distance;
  const rank = rankAtAngle(layout, turn);
  if (beyond > rim.names || away(rank) > NEAR + layout.step * distance) return {};
  if (Math.abs(beyond - rim.band) < rim.bandWidth / 2)
    return { run: band.find(({ from, to }) => from <= rank && rank < to) };
  const ranks =
    beyond > rim.band ? marked.map((one) => layout.tree.firstRank[layout.tree.network.leafOf[one]]) : [];
  const from = nearest(ranks.map((one) => [one, away(one)])) ?? rank;
  return { run: { from, to: from + 1 } };
}
