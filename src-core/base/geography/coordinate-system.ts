import { InputError, orRefusal } from '../input-error';

/** Easting and northing, or longitude and latitude, always in that order. */
export type Position = readonly [x: number, y: number];

/** A coordinate reference system. Both transformations give NaN for a position that it does not cover. */
export interface CoordinateSystem {
  /** What to call it in a sentence, such as "EPSG:32735". */
  readonly name: string;
  /** True for longitude and latitude, and false for a projection. */
  readonly isGeographic: boolean;
  /** True if its positions are longitude and latitude of WGS 84 already, to a metre or two. */
  readonly isWgs84: boolean;
  /** The length of a unit of a projection. */
  readonly metresInUnit?: number;
  readonly toWgs84: (position: Position) => Position;
  readonly fromWgs84: (position: Position) => Position;
}

export const WGS84: CoordinateSystem = {
  name: 'WGS 84',
  isGeographic: true,
  isWgs84: true,
  toWgs84: (position) => position,
  fromWgs84: (position) => position,
};

const PLAIN_WGS84 = /^GEOGCS\["[^"]*",\s*DATUM\["(?:D_)?WGS_1984".*"Greenwich".*"degree"/is;
/** The values of proj4's `datum_type` for a shift of three or seven terms, and for a datum that needs none. */
const SHIFTED = [1, 2];
const UNSHIFTED = 4;
/** The major axis of WGS 84 and GRS 80, in metres. Satellite datums have it, and agree to a metre or two. */
const SATELLITE_AXIS = 6_378_137;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** What to call a system that is given only in PROJ's terms. */
const PROJECTION_NAMES: Partial<Record<string, string>> = {
  aea: 'an Albers equal-area projection',
  cea: 'a cylindrical equal-area projection',
  laea: 'a Lambert azimuthal equal-area projection',
  lcc: 'a Lambert conformal conic projection',
  longlat: 'longitude and latitude',
  moll: 'a Mollweide projection',
  sinu: 'a sinusoidal projection',
  tmerc: 'a transverse Mercator projection',
  utm: 'a UTM projection',
};

function nameOfDefinition(text: string): string {
  return /^\w+\["([^"]+)"/.exec(text)?.[1] ?? PROJECTION_NAMES[/\+proj=(\w+)/.exec(text)?.[1] ?? ''] ?? text;
}

function unknownSystem(name: string, why: string): InputError {
  return new InputError({
    code: 'unknown-crs',
    problem: `The coordinate system "${name.slice(0, 80)}" ${why}.`,
    remedy:
      'Give a code such as EPSG:32735, a zone such as UTM 35S, or the text of a .prj file. Or convert the file to WGS 84 in your GIS.',
  });
}

function orNaN(transform: (position: number[]) => number[], [x, y]: Position): Position {
  try {
    const [east, north] = transform([x, y]);
    return Number.isFinite(east) && Number.isFinite(north) ? [east, north] : [NaN, NaN];
  } catch {
    return [NaN, NaN];
  }
}

/**
 * The system that an EPSG code, a UTM zone, WKT (as in a .prj file) or a PROJ string names. Throws an `InputError`
 * if its positions cannot be put on WGS 84. The library loads only when there is something to transform.
 */
export async function findCoordinateSystem(written: string): Promise<CoordinateSystem> {
  const text = written.trim();
  if (PLAIN_WGS84.test(text)) return WGS84;
  const { definitionOfCode, definitionOfText, epsgCodeOf } = await import('./definitions');
  const code = epsgCodeOf(text);
  if (code === '4326') return WGS84;
  const name = code === undefined ? nameOfDefinition(text) : `EPSG:${code}`;
  const definition = code === undefined ? definitionOfText(text) : definitionOfCode(code);
  if (definition === undefined) throw unknownSystem(name, 'is not among those that NetPD knows');

  const { default: proj4 } = await import('proj4');
  let projection: InstanceType<typeof proj4.Proj>;
  try {
    projection = new proj4.Proj(definition);
  } catch {
    throw unknownSystem(name, 'cannot be read');
  }
  const { a, b, datum, projName, from_greenwich, local, to_meter } = projection as unknown as Parsed;
  if (local) throw unknownSystem(name, 'is a local one, with no place on the Earth');
  const isShifted = SHIFTED.includes(datum.datum_type);
  // A sphere, as MODIS uses, stands for WGS 84 itself.
  if (!isShifted && datum.datum_type !== UNSHIFTED && a !== SATELLITE_AXIS && !(a > 0 && a === b))
    throw unknownSystem(name, 'has a datum whose shift to WGS 84 is not known');
  const isGeographic = projName === 'longlat';
  // For longitude and latitude, proj4 gives the unit's length along the equator, but takes every unit for a degree.
  if (
    isGeographic &&
    to_meter !== undefined &&
    Math.abs(to_meter / a / RADIANS_PER_DEGREE - 1) > 1e-3 &&
    to_meter !== 1
  )
    throw unknownSystem(name, 'has angles that are not in degrees');
  const converter = proj4(projection, proj4.WGS84);
  const metresInUnit = isGeographic ? undefined : (to_meter ?? 1);
  // With no datum to shift, the projection alone does the same in a fifth of the time, for millions of corners.
  const project = ([x, y]: number[]): number[] => {
    const point = projection.forward({ x: x * RADIANS_PER_DEGREE, y: y * RADIANS_PER_DEGREE });
    return [point.x, point.y];
  };
  const inverse = metresInUnit === 1 && !isShifted && !from_greenwich ? project : converter.inverse;
  return {
    name,
    isGeographic,
    metresInUnit,
    isWgs84: isGeographic && !isShifted && !from_greenwich,
    toWgs84: (position) => orNaN(converter.forward, position),
    fromWgs84: (position) => orNaN(inverse, position),
  };
}

/** The fields of proj4's projections that its types leave out. */
interface Parsed {
  readonly a: number;
  readonly b: number;
  readonly datum: { readonly datum_type: number };
  readonly projName: string;
  readonly from_greenwich?: number;
  readonly local?: boolean;
  readonly to_meter?: number;
}

/** The system that a text names, unless NetPD cannot use it. */
export async function usableSystem(written: string): Promise<CoordinateSystem | undefined> {
  const found = await orRefusal(() => findCoordinateSystem(written));
  return found instanceof InputError ? undefined : found;
}
