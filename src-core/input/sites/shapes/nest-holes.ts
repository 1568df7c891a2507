import { signedArea } from '../overlay/region';
import type { Point, Polygon } from '../records/geometry';

type Ring = readonly Point[];

function encloses(ring: Ring, [x, y]: Point): boolean {
  let isInside = false;
  for (let i = 1; i < ring.length; i++) {
    const [fromX, fromY] = ring[i - 1];
    const [toX, toY] = ring[i];
    if (fromY > y !== toY > y && x < fromX + ((toX - fromX) * (y - fromY)) / (toY - fromY))
      isInside = !isInside;
  }
  return isInside;
}

/** A hole may touch its shell at a corner, so two of three corners decide. */
const liesIn = (hole: Ring, shell: Ring): boolean =>
  hole.slice(0, 3).filter((corner) => encloses(shell, corner)).length >= 2;

/**
 * Gives each hole to the smallest shell around it. The library gives it to the first, which is wrong for a pond on
 * an island in a lake.
 */
export function nestHoles(polygons: readonly Polygon[]): Polygon[] {
  const parts = polygons.map(([shell]) => ({
    shell,
    area: Math.abs(signedArea(shell)),
    holes: [] as Ring[],
  }));
  const smallestFirst = [...parts].sort((a, b) => a.area - b.area);
  polygons.forEach(([, ...holes], own) => {
    for (const hole of holes) {
      const area = Math.abs(signedArea(hole));
      const around = smallestFirst.find(
        (part) => part === parts[own] || (part.area > area && liesIn(hole, part.shell)),
      );
      around?.holes.push(hole);
    }
  });
  return parts.map(({ shell, holes }) => [shell, ...holes]);
}
