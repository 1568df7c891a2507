import { gatherAcrossAntimeridian, wrapLongitude } from '../../../base/geography/antimeridian';
import {
  findCoordinateSystem,
  type CoordinateSystem,
  type Position,
} from '../../../base/geography/coordinate-system';
import { faultOf } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import type { ShapeOptions } from '../../../model/site-options';
import { signedArea } from '../overlay/region';
import { fitsDegrees, middleOf, type SiteGeometry, type SiteMap } from '../records/geometry';
import type { Feature } from './features';

/** One site of all these features, marked in the middle of its largest part. */
function geometryOf(features: readonly Feature[], isDegrees: boolean): SiteGeometry | undefined {
  const markOf = (points: readonly Position[]): Position => {
    if (!isDegrees) return middleOf(points);
    const [longitude, latitude] = middleOf(gatherAcrossAntimeridian(points));
    return [wrapLongitude(longitude), latitude];
  };
  const outline = features.flatMap(({ polygons }) => polygons);
  const points = features.flatMap((feature) => feature.points);
  if (outline.length === 0) return points.length === 0 ? undefined : { point: markOf(points) };
  const areas = outline.map(([ring]) => Math.abs(signedArea(ring)));
  const largest = areas.reduce((best, area, i) => (area > areas[best] ? i : best), 0);
  return { point: markOf(outline[largest][0]), outline };
}

function shifted(feature: Feature, { toWgs84 }: CoordinateSystem): Feature {
  const polygons = feature.polygons.map((polygon) => polygon.map((ring) => ring.map(toWgs84)));
  return { ...feature, polygons, points: feature.points.map(toWgs84) };
}

const fitsInDegrees = ({ polygons, points }: Feature): boolean =>
  [points, ...polygons.flat()].every((some) => some.length === 0 || fitsDegrees(...middleOf(some)));

/** A system that the file names and NetPD cannot use is only noted, since sites can be chosen without it. */
async function systemOfFile(
  written: string | undefined,
  notices: Notice[],
): Promise<CoordinateSystem | undefined> {
  try {
    return written === undefined ? undefined : await findCoordinateSystem(written);
  } catch (error) {
    notices.push({
      code: 'unknown-crs',
      message: `${faultOf(error).problem} GeoJSON cannot be exported until another is named.`,
    });
    return undefined;
  }
}

/**
 * The map of sites that are each made of some features. Longitudes and latitudes of another datum are shifted to
 * WGS 84. Projected coordinates stay as they are, and the map names their system.
 */
export async function placeShapes(
  sites: readonly (readonly Feature[])[],
  crsOfFile: string | undefined,
  given: ShapeOptions,
): Promise<{ map: SiteMap; notices: Notice[] }> {
  const notices: Notice[] = [];
  const projection = given.crs ?? crsOfFile;
  const system =
    given.crs === undefined ? await systemOfFile(crsOfFile, notices) : await findCoordinateSystem(given.crs);
  const mayBeDegrees = system?.isGeographic ?? !/^(?:PROJ|LOCAL_|ENG)/i.test(projection ?? '');
  const canBeDegrees = sites.every((features) => features.every(fitsInDegrees));
  const isDegrees = given.degrees ?? (mayBeDegrees && canBeDegrees);
  if (!isDegrees || !system?.isGeographic || !canBeDegrees) {
    const geometry = sites.map((features) => geometryOf(features, isDegrees));
    return { map: { geometry, isDegrees, ...(projection !== undefined && { projection }) }, notices };
  }
  if (!system.isWgs84)
    notices.push({ code: 'datum-shift', message: `The shapes are shifted from ${system.name} to WGS 84.` });
  const geometry = sites.map((features) =>
    geometryOf(system.isWgs84 ? features : features.map((one) => shifted(one, system)), true),
  );
  return { map: { geometry, isDegrees }, notices };
}
