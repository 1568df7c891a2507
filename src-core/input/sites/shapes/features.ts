import type { Position } from '../../../base/geography/coordinate-system';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { cleanCell, type Cell } from '../../tables/sheet';
import { decode } from '../../text/decode';
import { bytesOf, type Member } from '../../text/members';
import { asciiOpening } from '../../tables/open-tables';
import type { Polygon } from '../records/geometry';
import { isShp, readShapefile } from './shapefile';

export interface Feature {
  readonly properties: ReadonlyMap<string, Cell>;
  /** The polygons. They and the points are empty where the geometry is missing or damaged. */
  readonly polygons: readonly Polygon[];
  /** The positions of points and lines. */
  readonly points: readonly Position[];
}

type Json = Readonly<Record<string, unknown>>;
const asObject = (value: unknown): Json =>
  typeof value === 'object' && value !== null ? (value as Json) : {};
const asArray = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const isGeoJson = (opening: string): boolean =>
  opening.startsWith('{') &&
  /"type"\s*:\s*"(?:Feature(?:Collection)?|Topology)"|"features"\s*:/.test(opening);
const namedShapes = (members: readonly Member[], ending: RegExp): Member | undefined =>
  members.length === 1 ? members[0] : members.find(({ name }) => ending.test(name));

export async function holdsShapes(members: readonly Member[]): Promise<boolean> {
  if (members.some(({ name }) => /\.(?:shp|dbf)$/i.test(name))) return true;
  const member = namedShapes(members, /\.(?:geo)?json$/i);
  const bytes = member && (await bytesOf(member, 8192));
  return bytes !== undefined && (isShp(bytes) || isGeoJson(asciiOpening(bytes)));
}

const isPosition = (value: unknown): value is number[] =>
  Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);

function toPoints(value: unknown): Position[] | undefined {
  const positions = asArray(value);
  if (positions.length === 0 || !positions.every(isPosition)) return undefined;
  const points = positions.some(({ length }) => length > 2)
    ? positions.map((one) => one.slice(0, 2))
    : positions;
  return points as unknown as Position[];
}

function toPolygon(value: unknown): Polygon | undefined {
  const rings: Position[][] = [];
  for (const ring of asArray(value).map(toPoints)) {
    if (ring === undefined || ring.length < 3) return undefined;
    rings.push(String(ring[0]) === String(ring.at(-1)) ? ring : [...ring, ring[0]]);
  }
  return rings.length > 0 ? rings : undefined;
}

/** The properties that a table could hold. */
export function cellsOfProperties(written: Json): Map<string, Cell> {
  const properties = new Map<string, Cell>();
  for (const [key, cell] of Object.entries(written)) {
    if (typeof cell === 'number') properties.set(key, cell);
    else if (typeof cell === 'string' || typeof cell === 'boolean')
      properties.set(key, cleanCell(String(cell)));
  }
  return properties;
}

function toFeature(value: unknown): Feature {
  const { id, properties: written, geometry } = asObject(value);
  const properties = new Map([...cellsOfProperties({ id }), ...cellsOfProperties(asObject(written))]);
  const polygons: (Polygon | undefined)[] = [];
  const lines: (Position[] | undefined)[] = [];
  for (const waiting = [geometry]; waiting.length > 0;) {
    const { type, coordinates, geometries } = asObject(waiting.pop());
    const parts =
      typeof type === 'string' && /^Multi(?!Point)/.test(type) ? asArray(coordinates) : [coordinates];
    if (type === 'GeometryCollection') for (const part of asArray(geometries)) waiting.push(part);
    else if (type === 'Polygon' || type === 'MultiPolygon')
      for (const part of parts) polygons.push(toPolygon(part));
    else for (const part of parts) lines.push(toPoints(type === 'Point' ? [part] : part));
  }
  if (polygons.includes(undefined) || lines.includes(undefined))
    return { properties, polygons: [], points: [] };
  return { properties, polygons: polygons as Polygon[], points: (lines as Position[][]).flat() };
}

function parseGeoJson(text: string): { features: unknown[]; projection?: string } {
  const refuse = (problem: string): InputError =>
    new InputError({
      code: 'bad-geojson',
      problem,
      remedy: 'Export the sites from your GIS as GeoJSON or a shapefile.',
    });
  let json: Json;
  try {
    json = asObject(JSON.parse(text));
  } catch {
    throw refuse(
      /^\s*\{/.test(text)
        ? 'The GeoJSON is damaged or was cut short.'
        : 'This file is neither GeoJSON nor a shapefile.',
    );
  }
  if (json.type !== 'Feature' && json.type !== 'FeatureCollection')
    throw refuse('This JSON holds no features of GeoJSON.');
  // Before RFC 7946, a file could name its system, or give its EPSG code.
  const { name, code = name } = asObject(asObject(json.crs).properties);
  return {
    features: json.type === 'Feature' ? [json] : asArray(json.features),
    projection: typeof code === 'string' || typeof code === 'number' ? String(code) : undefined,
  };
}

export interface Features {
  readonly features: Feature[];
  /** The coordinate system that the file names. */
  readonly projection?: string;
  readonly notices: Notice[];
}

/** The features of GeoJSON. `expected` names help to find a code page. */
export function readGeoJson(bytes: Uint8Array, expected: readonly string[]): Features {
  const { text, notices } = decode(bytes, expected);
  const { features, projection } = parseGeoJson(text);
  return { features: features.map(toFeature), projection, notices };
}

/** The features of GeoJSON or of a shapefile. `expected` names help to find a code page. */
export async function readFeatures(
  members: readonly Member[],
  expected: readonly string[],
): Promise<Features> {
  const member = namedShapes(members, /\.(?:geo)?json$/i);
  const isShapefile =
    members.some(({ name }) => /\.(?:shp|dbf)$/i.test(name)) ||
    (member !== undefined && isShp(await bytesOf(member, 4)));
  if (!isShapefile) return readGeoJson(member ? await bytesOf(member) : new Uint8Array(), expected);
  const read = await readShapefile(members);
  return { ...read, features: read.features.map(toFeature) };
}

const MOST_PROPERTIES = 300;

export function propertyNames(features: readonly Pick<Feature, 'properties'>[]): string[] {
  const names = new Set<string>();
  for (const { properties } of features) for (const key of properties.keys()) names.add(key);
  return [...names].slice(0, MOST_PROPERTIES);
}
