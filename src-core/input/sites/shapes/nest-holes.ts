import type { Position } from '../../../base/geography/coordinate-system';
import { encloses } from '../../../base/geography/paths';
import { ringOfPoints, signedArea, type FlatRing } from '../overlay/region';
import type { Polygon } from '../records/geometry';

type Ring = readonly Position[];

/** A hole may touch its shell at a corner, so two of three corners decide. */
const liesIn = (hole: Ring, shell: FlatRing): boolean =>
  hole.slice(0, 3).filter(([x, y]) => encloses([shell], x, y)).length >= 2;

/**
 * Gives each hole to the smallest shell around it. The library gives it to the first, which is wrong for a pond on
 * an island in a lake.
 */
export function nestHoles(polygons: readonly Polygon[]): Polygon[] {
  const parts = polygons.map(([shell]) => ({
    shell,
    flatShell: ringOfPoints(shell),
    area: Math.abs(signedArea(shell)),
    holes: [] as Ring[],
  }));
  const smallestFirst = [...parts].sort((a, b) => a.area - b.area);
  polygons.forEach(([, ...holes], own) => {
    for (const hole of holes) {
      const area = Math.abs(signedArea(hole));
      const around = smallestFirst.find(
        (part) => part === parts[own] || (part.area > area && liesIn(hole, part.flatShell)),
      );
      around?.holes.push(hole);
    }
  });
  return parts.map(({ shell, holes }) => [shell, ...holes]);
}
