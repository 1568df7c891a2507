import type { Extent } from './grid';

// A path holds the x and y of its points in turn. A ring is a path whose last point is joined to its first.

export function extentOfPaths(paths: Iterable<ArrayLike<number>>): Extent {
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (const path of paths) {
    for (let i = 0; i < path.length; i += 2) {
      west = Math.min(west, path[i]);
      east = Math.max(east, path[i]);
      south = Math.min(south, path[i + 1]);
      north = Math.max(north, path[i + 1]);
    }
  }
  return { west, south, east, north };
}

/** Whether the rings enclose a point, by the even-odd rule: a hole is outside. */
export function encloses(rings: readonly ArrayLike<number>[], x: number, y: number): boolean {
  let isInside = false;
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      if (ring[i + 1] > y === ring[j + 1] > y) continue;
      const crossing = ring[i] + ((y - ring[i + 1]) * (ring[j] - ring[i])) / (ring[j + 1] - ring[i + 1]);
      if (x < crossing) isInside = !isInside;
    }
  }
  return isInside;
}
