import Flatbush from 'flatbush';
import type { Position } from '../../base/geography/coordinate-system';
import { systemOfMap } from '../../base/geography/system-of-map';
import type { SiteGeometry, SiteMap } from '../../input/sites/records/geometry';
import type { Box } from '../layout/geometry';
import { loadBackdrop, type Backdrop } from './backdrop';
import { nativeProjection, plainProjection } from './native-projection';
import { boxOfPaths, type Path } from './paths';
import { projectPoint, projectRing } from './project-lines';
import { fitProjection, type Projection } from './projection';
import { neighbourDistance, withCells } from './spacing';

/** A site on the plane of the projection. */
export interface SitePlace {
  readonly site: number;
  readonly x: number;
  readonly y: number;
  readonly rings: readonly Path[];
  readonly box: Box;
}

/** A site with no outline is drawn as a dot. One with an outline never is, however small. */
export const isDot = ({ rings }: SitePlace): boolean => rings.length === 0;

/** All of a map that depends on neither the answer nor the zoom. The window and the reports draw the same one. */
export interface MapScene extends Backdrop {
  readonly projection: Projection;
  /** The place of each site, if it has one. */
  readonly places: readonly (SitePlace | undefined)[];
  /** The sites that have a place. Unless they are even, the largest come first, so that none hides a smaller one. */
  readonly drawn: readonly SitePlace[];
  /** Whether the sites are all about as large, as cells are, and so can be painted in any order. */
  readonly isEven: boolean;
  /** Finds the places in `drawn` of the sites whose boxes meet a box. */
  readonly index: Flatbush;
  readonly bounds: Box;
  /** The usual distance between neighbouring sites. */
  readonly spacing: number;
  /** The projection, and the source of the outlines. */
  readonly credit: string;
}

/** The middles of more sites than this show their extent well enough without their outlines. */
const MOST_OUTLINES_TO_FIT = 5000;

const areaOf = ({ box }: SitePlace): number => (box.right - box.left) * (box.bottom - box.top);

async function projectionFor(map: SiteMap, sites: readonly SiteGeometry[]): Promise<Projection> {
  const points =
    sites.length > MOST_OUTLINES_TO_FIT
      ? sites.map(({ point }) => point)
      : sites.flatMap(({ point, outline = [] }) => [point, ...outline.flat(2)]);
  if (map.isDegrees) return fitProjection(points);
  const system = await systemOfMap(map);
  return system === undefined ? plainProjection(points) : nativeProjection(points, system);
}

/** The map must have a place for some site. */
export async function createMapScene(map: SiteMap): Promise<MapScene> {
  const geometry = withCells(map);
  const projection = await projectionFor(
    map,
    geometry.filter((site) => site !== undefined),
  );
  const places = geometry.map((given, site): SitePlace | undefined => {
    if (given === undefined) return undefined;
    const [x, y] = projectPoint(projection, given.point);
    const rings = given.outline?.flat().flatMap((ring) => projectRing(projection, ring)) ?? [];
    return { site, x, y, rings, box: boxOfPaths([[x, y], ...rings]) };
  });
  const drawn = places.filter((place) => place !== undefined);
  const areas = Float64Array.from(drawn, areaOf).sort();
  const isEven = areas[areas.length - 1] <= 9 * areas[0];
  if (!isEven) drawn.sort((a, b) => areaOf(b) - areaOf(a));
  const index = new Flatbush(drawn.length);
  for (const { box } of drawn) index.add(box.left, box.top, box.right, box.bottom);
  index.finish();
  return {
    projection,
    places,
    drawn,
    isEven,
    index,
    ...(await loadBackdrop(projection)),
    bounds: { left: index.minX, top: index.minY, right: index.maxX, bottom: index.maxY },
    spacing: neighbourDistance(
      drawn.map(({ x, y }): Position => [x, y]),
      0.5,
    ),
    credit:
      projection.kind === 'plane'
        ? 'Plain x and y, as in the file.'
        : `${projection.name}. Outlines: Natural Earth.`,
  };
}

/** The sites whose boxes come within `reach` of a point, in the order in which they are drawn. */
export function placesNear({ index, drawn }: MapScene, x: number, y: number, reach: number): SitePlace[] {
  return index
    .search(x - reach, y - reach, x + reach, y + reach)
    .sort((a, b) => a - b)
    .map((i) => drawn[i]);
}
