import type { Network } from '../../model/network/network';
import type { SplitCycle } from '../../model/network/splits';
import { polar } from './circular';
import { boxAround, type Point, type Segment } from './geometry';

/** One side of the outline: a step across the split that this edge of the network carries. */
export interface OutlineStep extends Segment {
  readonly edge: number;
}

export interface OutlineTip extends Point {
  readonly species: number;
  /** The direction in which it points away from the network, in radians. */
  readonly heading: number;
}

/** The phylogenetic outline of a circular split network (Bagci et al. 2021), in units of split weight. */
export interface SplitOutline {
  /** The closed walk round the network, which crosses each split twice. */
  readonly steps: readonly OutlineStep[];
  /** The species in the order of the cycle. */
  readonly tips: readonly OutlineTip[];
  /** The middle of the outgroup's split, unless the outgroup is left out of the study. */
  readonly root?: Point;
}

/** A split as the places of the cycle on the side that lacks place 0. */
interface Span {
  readonly edge: number;
  readonly first: number;
  readonly last: number;
  /** Whether these places lie above the edge, rather than below it. */
  readonly isAbove: boolean;
}

/** The outline is turned to fill a view of this width for its height. */
const ASPECT = 1.15;
const TURNS = 36;

function spansOf({ species, arcs }: SplitCycle): Span[] {
  const count = species.length;
  return arcs.map(({ edge, start, size }) =>
    start === 0 || start + size > count
      ? { edge, first: (start + size) % count, last: (start + count - 1) % count, isAbove: true }
      : { edge, first: start, last: start + size - 1, isAbove: false },
  );
}

/** Walks round the cycle. It crosses a split on reaching its span, and back on leaving it, always at one angle. */
function walk({ length, splits }: Network, cycle: SplitCycle, turn: number): SplitOutline {
  const angleAt = (place: number): number => turn + (2 * Math.PI * place) / cycle.species.length;
  // The two halves of the root's split have one span, and the half that leads to place 0 comes first.
  const widestFirst = spansOf(cycle).sort(
    (a, b) => b.last - b.first - (a.last - a.first) || Number(b.isAbove) - Number(a.isAbove),
  );
  const opening = cycle.species.map((): Span[] => []);
  const closing = cycle.species.map((): Span[] => []);
  for (const span of widestFirst) {
    opening[span.first].push(span);
    closing[span.last].push(span);
  }
  const steps: OutlineStep[] = [];
  let at: Point = { x: 0, y: 0 };
  let root: Point | undefined;
  const cross = ({ edge, first, last }: Span, direction: 1 | -1): void => {
    const { x, y } = polar(direction * length[edge], angleAt((first + last) / 2));
    const to = { x: at.x + x, y: at.y + y };
    steps.push({ edge, from: at, to });
    at = to;
  };
  const tips = cycle.species.map((species, place) => {
    opening[place].forEach((span, i, spans) => {
      if (span.last === spans[i - 1]?.last && splits?.rootSpecies !== undefined) root = at;
      cross(span, 1);
    });
    const tip = { ...at, species, heading: angleAt(place) };
    for (const span of closing[place].reverse()) cross(span, -1);
    return tip;
  });
  return { steps, tips, root };
}

/** The turn at which these points can be drawn largest. */
function bestTurn(points: readonly Point[]): number {
  const turns = Array.from({ length: TURNS }, (_, i) => (Math.PI * i) / TURNS);
  const extents = turns.map((turn) => {
    const { x: cos, y: sin } = polar(1, turn);
    const box = boxAround(points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos })));
    return Math.max((box.right - box.left) / ASPECT, box.bottom - box.top);
  });
  return turns[extents.indexOf(Math.min(...extents))] ?? 0;
}

/** Lays out a network that has a cycle of splits. */
export function layOutOutline(network: Network, cycle: SplitCycle): SplitOutline {
  return walk(network, cycle, bestTurn(walk(network, cycle, 0).tips));
}
