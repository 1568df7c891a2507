import { append } from '../../base/groups';
import type { MapScene } from './map-scene';
import { traceOf, type Path, type Trace } from './paths';

/** Corners are the same if they agree to this share of the map's size. Two such coordinates fit in one safe integer. */
const CORNER_STEPS = 2 ** 23 - 3;

/** A corner of some sites, and those to which a side of just one of the sites leads from it. */
interface Corner {
  readonly x: number;
  readonly y: number;
  readonly next: Corner[];
}

function remove(corners: Corner[], corner: Corner): boolean {
  const at = corners.indexOf(corner);
  if (at >= 0) corners.splice(at, 1);
  return at >= 0;
}

/** Adds a side, unless a neighbour has it already: then it lies inside the area, and goes. */
function toggleSide(from: Corner, to: Corner): void {
  if (from === to || (remove(from.next, to) && remove(to.next, from))) return;
  from.next.push(to);
  to.next.push(from);
}

function findBorder({ places, bounds }: MapScene, sites: readonly number[]): Trace[] {
  // The odd steps and offset keep the round coordinates of a grid from falling just between two steps.
  const step = Math.max(bounds.right - bounds.left, bounds.bottom - bounds.top) / CORNER_STEPS;
  const stepsOf = (length: number): number => Math.floor(length / step + Math.SQRT1_2);
  const corners = new Map<number, Corner>();
  const cornerAt = (x: number, y: number): Corner => {
    const key = stepsOf(x - bounds.left) * (CORNER_STEPS + 2) + stepsOf(y - bounds.top);
    let corner = corners.get(key);
    if (corner === undefined) corners.set(key, (corner = { x, y, next: [] }));
    return corner;
  };
  for (const ring of sites.flatMap((site) => places[site]?.rings ?? [])) {
    let from = cornerAt(ring[ring.length - 2], ring[ring.length - 1]);
    for (let i = 0; i < ring.length; i += 2) {
      const to = cornerAt(ring[i], ring[i + 1]);
      toggleSide(from, to);
      from = to;
    }
  }
  // An even number of sides is left at every corner, so a walk along them can end only where it began.
  const border: Trace[] = [];
  for (const start of corners.values()) {
    const ring: number[] = [];
    for (let from = start, to = from.next.pop(); to !== undefined; from = to, to = from.next.pop()) {
      remove(to.next, from);
      ring.push(from.x, from.y);
    }
    if (ring.length > 0) border.push(traceOf(ring));
  }
  return border;
}

const borders = new WeakMap<readonly number[], { scene: MapScene; border: readonly Trace[] }>();

/** The rings round the area that some sites cover together: their outlines, less the sides that two of them share. */
export function borderOf(scene: MapScene, sites: readonly number[]): readonly Trace[] {
  const known = borders.get(sites);
  if (known?.scene === scene) return known.border;
  const border = findBorder(scene, sites);
  borders.set(sites, { scene, border });
  return border;
}

/** The slanting lines that hatch what some rings enclose. They lie `gap` apart along either axis. */
export function hatchLines(rings: readonly Path[], gap: number): Path[] {
  // Line n is where x + y = n * gap, and a crossing goes by its x.
  const crossings = new Map<number, number[]>();
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const from = (ring[j] + ring[j + 1]) / gap;
      const to = (ring[i] + ring[i + 1]) / gap;
      for (let line = Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++) {
        const x = ring[j] + ((ring[i] - ring[j]) * (line - from)) / (to - from);
        append(crossings, line, x);
      }
    }
  }
  return [...crossings].flatMap(([line, xs]) =>
    xs
      .sort((a, b) => a - b)
      .flatMap((x, i) => (i % 2 === 0 ? [] : [[xs[i - 1], line * gap - xs[i - 1], x, line * gap - x]])),
  );
}
