import { extentOfPositions, type Extent } from '../../../base/geography/grid';
import { extentOfPaths } from '../../../base/geography/paths';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import type { ByteRange } from '../../../base/byte-range';
import { asciiOpening } from '../../tables/open-tables';
import type { Cell } from '../../tables/sheet';
import { allBytesOf, besideFinder, openWhole, type LargeFile } from '../../text/large-files';
import { MAX_FILE_BYTES } from '../../text/limits';
import { bytesOf } from '../../text/members';
import { oriented, type Region } from '../overlay/region';
import { regionOfPolygons, withoutJumps } from '../overlay/reproject';
import { cellsOfProperties, isGeoJson, readGeoJson } from './features';
import { damagedShapefile, isShp, openShapefile, SHAPE_TYPE_BYTE } from './shapefile';

/** One feature of a file of polygons. Its corners are read only when they are needed. */
export interface Area {
  readonly properties: ReadonlyMap<string, Cell>;
  readonly extent: Extent;
  region(isDegrees: boolean): Region;
}

export interface PolygonFile {
  readonly name: string;
  /** The coordinate system that the file names. */
  readonly crs?: string;
  /** GeoJSON that names no system is in WGS 84. */
  readonly isGeoJson: boolean;
  readonly areas: readonly Area[];
  /** How many features are points, lines or damaged. */
  readonly others: number;
  readonly notices: readonly Notice[];
}

/** A shapefile's codes for polygons and for points, each plain, with heights and with measures. */
const POLYGON_TYPES = [5, 15, 25];
const POINT_TYPES = [1, 11, 21, 8, 18, 28];
/** The bytes of a polygon's record before its list of rings: its type, its extent and two counts. */
const POLYGON_HEADER = 44;

/** The main file of each shapefile or GeoJSON among these. */
export async function shapeFilesAmong(files: readonly LargeFile[]): Promise<LargeFile[]> {
  const named = files.filter(({ name }) => /\.(?:shp|geojson)$/i.test(name));
  if (named.length > 0) return named;
  const found: LargeFile[] = [];
  for (const file of files.length === 1 ? files : files.filter(({ name }) => /\.json$/i.test(name))) {
    const opening = await bytesOf(file, 8192);
    if (isShp(opening) || isGeoJson(asciiOpening(opening))) found.push(file);
  }
  return found;
}

/** Whether a file starts with points, and not with polygons. */
export async function startsWithPoints(file: LargeFile): Promise<boolean> {
  const opening = await bytesOf(file, 65_536);
  if (isShp(opening)) return POINT_TYPES.includes(opening[SHAPE_TYPE_BYTE]);
  return /"type"\s*:\s*"(?:Multi)?(Point|Polygon)"/.exec(new TextDecoder().decode(opening))?.[1] === 'Point';
}

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

/** The rings of a polygon's record, read straight into typed arrays: a range may have a million corners. */
function ringsOfRecord(record: Uint8Array, isDegrees: boolean): Region {
  const view = viewOf(record);
  const ringCount = view.getUint32(36, true);
  const cornerCount = view.getUint32(40, true);
  const start = POLYGON_HEADER + 4 * ringCount;
  if (start + 16 * cornerCount > record.length) throw damagedShapefile();
  const corners = new Float64Array(new Uint8Array(record.subarray(start, start + 16 * cornerCount)).buffer);
  // Any number that is not sound makes the extent so too.
  if (!Object.values(extentOfPaths([corners])).every((side) => Math.abs(side) < 1e12))
    throw damagedShapefile();
  const firstOf = (ring: number): number =>
    ring < ringCount ? view.getUint32(POLYGON_HEADER + 4 * ring, true) : cornerCount;
  const rings = Array.from({ length: ringCount }, (_, ring) =>
    corners.subarray(2 * firstOf(ring), 2 * firstOf(ring + 1)),
  );
  return oriented(
    rings.filter(({ length }) => length >= 6).map((ring) => (isDegrees ? withoutJumps(ring) : ring)),
  );
}

function areaOfRecord(
  shp: ByteRange,
  start: number,
  end: number,
  properties: Area['properties'],
): Area | undefined {
  const view = viewOf(shp.subarray(start, Math.min(end, start + POLYGON_HEADER)));
  if (view.byteLength < POLYGON_HEADER || !POLYGON_TYPES.includes(view.getInt32(0, true))) return undefined;
  if (view.getUint32(40, true) === 0) return undefined;
  const [west, south, east, north] = [4, 12, 20, 28].map((at) => view.getFloat64(at, true));
  if (!(west <= east && south <= north && east - west + north - south < 1e12)) throw damagedShapefile();
  return {
    properties,
    extent: { west, south, east, north },
    region: (isDegrees) => ringsOfRecord(shp.subarray(start, end), isDegrees),
  };
}

async function readShapefileAreas(
  file: LargeFile,
  beside: ReturnType<typeof besideFinder>,
): Promise<PolygonFile> {
  const shp = await openWhole(file);
  const { records, projection, notices } = await openShapefile(shp, async (ending) => {
    const other = beside(file, ending);
    return other && allBytesOf(other);
  });
  const areas = records.flatMap(({ start, end, properties }) =>
    properties === undefined ? [] : (areaOfRecord(shp, start, end, cellsOfProperties(properties)) ?? []),
  );
  const others = records.filter(({ properties }) => properties).length - areas.length;
  return { name: file.name, crs: projection, isGeoJson: false, areas, others, notices };
}

async function readGeoJsonAreas(file: LargeFile): Promise<PolygonFile> {
  if (file.size > MAX_FILE_BYTES) {
    const problem = 'The GeoJSON is larger than the limit of 200 MB.';
    throw new InputError({
      code: 'file-too-large',
      problem,
      remedy: 'Save it as a shapefile, which may be far larger.',
    });
  }
  const { features, projection, notices } = readGeoJson(await allBytesOf(file), []);
  const areas = features
    .filter(({ polygons }) => polygons.length > 0)
    .map(({ properties, polygons }): Area => ({
      properties,
      extent: extentOfPositions(polygons.flatMap(([shell]) => shell)),
      region: (isDegrees) => regionOfPolygons(polygons, isDegrees),
    }));
  return {
    name: file.name,
    crs: projection,
    isGeoJson: true,
    areas,
    others: features.length - areas.length,
    notices,
  };
}

/** Makes a function that reads the polygons of one of these files, with those beside it. */
export function polygonReader(files: readonly LargeFile[]): (file: LargeFile) => Promise<PolygonFile> {
  const beside = besideFinder(files);
  return async (file) =>
    /\.shp$/i.test(file.name) || isShp(await bytesOf(file, 4))
      ? readShapefileAreas(file, beside)
      : readGeoJsonAreas(file);
}
