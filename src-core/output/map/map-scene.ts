import type { Point, SiteGeometry, SiteMap } from '../../input/sites/records/geometry';
import type { Box } from '../layout/geometry';
import { loadBackdrop, type Backdrop } from './backdrop';
import { boxOfPaths, type Path } from './paths';
import { fitProjection, projectLine, projectPoint, type Projection } from './projection';
import { gridSide, typicalSpacing } from './spacing';

/** A site on the plane of the projection. With no rings it is a dot. */
export interface SitePlace {
  readonly site: number;
  readonly x: number;
  readonly y: number;
  readonly rings: readonly Path[];
  readonly box: Box;
}

/** All of a map that depends on neither the answer nor the zoom. The window and the reports draw the same one. */
export interface MapScene extends Backdrop {
  readonly projection: Projection;
  /** The place of each site, if it has one. */
  readonly places: readonly (SitePlace | undefined)[];
  /** The sites that have a place, largest first, so that none hides a smaller one. */
  readonly drawn: readonly SitePlace[];
  readonly bounds: Box;
  /** The usual distance between neighbouring dots. */
  readonly spacing: number;
  /** The projection, and the source of the outlines. */
  readonly credit: string;
}

function withCells({ geometry, isDegrees }: SiteMap): readonly (SiteGeometry | undefined)[] {
  if (geometry.some((site) => site?.outline)) return geometry;
  const side = gridSide(geometry.flatMap((site) => (site ? [site.point] : [])));
  if (side === undefined) return geometry;
  const limit = isDegrees ? 90 : Infinity;
  return geometry.map((site) => {
    if (site === undefined) return undefined;
    const [x, y] = site.point;
    const [west, east] = [x - side / 2, x + side / 2];
    const [south, north] = [Math.max(-limit, y - side / 2), Math.min(limit, y + side / 2)];
    const corner = (i: number): Point => [
      i === 1 || i === 2 ? east : west,
      i === 2 || i === 3 ? north : south,
    ];
    return { ...site, outline: [[[0, 1, 2, 3, 0].map(corner)]] };
  });
}

const areaOf = ({ box }: SitePlace): number => (box.right - box.left) * (box.bottom - box.top);

/** The map must have a place for some site. */
export async function createMapScene(map: SiteMap): Promise<MapScene> {
  const geometry = withCells(map);
  const points = geometry.flatMap((site) => (site ? [site.point, ...(site.outline?.flat(2) ?? [])] : []));
  const projection = fitProjection(points, map.isDegrees);
  const places = geometry.map((given, site): SitePlace | undefined => {
    if (given === undefined) return undefined;
    const [x, y] = projectPoint(projection, given.point);
    const rings = given.outline?.flat().flatMap((ring) => projectLine(projection, ring, true)) ?? [];
    return { site, x, y, rings, box: boxOfPaths([[x, y], ...rings]) };
  });
  const drawn = places.filter((place) => place !== undefined).sort((a, b) => areaOf(b) - areaOf(a));
  return {
    projection,
    places,
    drawn,
    ...(await loadBackdrop(projection)),
    bounds: boxOfPaths(drawn.map(({ box }) => [box.left, box.top, box.right, box.bottom])),
    spacing: typicalSpacing(drawn.filter(({ rings }) => rings.length === 0).map(({ x, y }) => [x, y])),
    credit: map.isDegrees ? `${projection.name}. Outlines: Natural Earth.` : 'Plain x and y, as in the file.',
  };
}
