import { definitionOfCode, epsgCodeOf } from './definitions';

/** How a GeoTIFF names its coordinate system: values under the names that the standard gives its keys. */
export type GeoKeys = Readonly<Record<string, number | string | readonly number[] | undefined>>;

const PROJECTED = 1;
const GEOGRAPHIC = 2;
const USER_DEFINED = 32767;
const METRE = 9001;
const DEGREE = 9102;
/** A projection that the standard lacks is given as WKT, in a citation that starts so. */
const WKT_CITATION = 'ESRI PE String = ';
const METRES_IN_UNIT: Partial<Record<number, number>> = {
  9001: 1,
  9002: 0.3048,
  9003: 1200 / 3937,
  9036: 1000,
};

/** PROJ's name for each method of projection. */
const METHODS: Partial<Record<number, string>> = {
  1: 'tmerc',
  7: 'merc',
  8: 'lcc',
  9: 'lcc',
  10: 'laea',
  11: 'aea',
  12: 'aeqd',
  13: 'eqdc',
  14: 'stere',
  15: 'stere',
  16: 'sterea',
  17: 'eqc',
  18: 'cass',
  22: 'poly',
  23: 'robin',
  24: 'sinu',
  28: 'cea',
};
const ONE_PARALLEL_CONIC = 9;
const POLAR_STEREOGRAPHIC = 15;

/** The keys that may hold each of PROJ's parameters. Programs differ in which they write. */
const PARAMETERS: Record<string, readonly string[]> = {
  lat_0: ['NatOriginLat', 'FalseOriginLat', 'CenterLat'],
  lon_0: ['NatOriginLong', 'FalseOriginLong', 'CenterLong', 'StraightVertPoleLong'],
  lat_1: ['StdParallel1'],
  lat_2: ['StdParallel2'],
  lat_ts: ['StdParallel1'],
  k_0: ['ScaleAtNatOrigin', 'ScaleAtCenter'],
  x_0: ['FalseEasting', 'FalseOriginEasting', 'CenterEasting'],
  y_0: ['FalseNorthing', 'FalseOriginNorthing', 'CenterNorthing'],
};

function numberIn(keys: GeoKeys, name: string): number | undefined {
  const value = keys[`${name}GeoKey`];
  return typeof value === 'number' && value !== USER_DEFINED ? value : undefined;
}

function datumOf(keys: GeoKeys): string {
  // The code of a datum is 2000 above that of its longitudes and latitudes.
  const code = numberIn(keys, 'GeographicType') ?? (numberIn(keys, 'GeogGeodeticDatum') ?? 0) - 2000;
  const known = definitionOfCode(String(code));
  if (known) return known.replace(' +proj=longlat', '');
  const major = numberIn(keys, 'GeogSemiMajorAxis');
  const flattening = numberIn(keys, 'GeogInvFlattening');
  const shape = flattening ? `+rf=${flattening}` : `+b=${numberIn(keys, 'GeogSemiMinorAxis') ?? major}`;
  const shift = keys.GeogTOWGS84GeoKey === undefined ? '' : ` +towgs84=${String(keys.GeogTOWGS84GeoKey)}`;
  const meridian = numberIn(keys, 'GeogPrimeMeridianLong');
  return `+a=${major} ${shape}${shift}${meridian ? ` +pm=${meridian}` : ''}`;
}

function projectionOf(keys: GeoKeys, metres: number): string {
  const [, hemisphere, zone] = /^16([01])(\d\d)$/.exec(String(numberIn(keys, 'Projection'))) ?? [];
  if (zone !== undefined) return `+proj=utm +zone=${Number(zone)}${hemisphere === '1' ? ' +south' : ''}`;
  const method = numberIn(keys, 'ProjCoordTrans') ?? 0;
  const values: Partial<Record<string, number>> = { lat_0: 0, lon_0: 0, x_0: 0, y_0: 0 };
  for (const [parameter, names] of Object.entries(PARAMETERS)) {
    const value = names.map((name) => numberIn(keys, `Proj${name}`)).find((one) => one !== undefined);
    if (value !== undefined) values[parameter] = /^[xy]/.test(parameter) ? value * metres : value;
  }
  const { lat_0: latitude = 0 } = values;
  if (method === ONE_PARALLEL_CONIC) values.lat_1 = latitude;
  if (method === POLAR_STEREOGRAPHIC)
    Object.assign(values, { lat_0: 90 * Math.sign(latitude), lat_ts: latitude });
  const parameters = Object.entries(values).map(([name, value]) => `+${name}=${value}`);
  return [`+proj=${METHODS[method] ?? 'unknown'}`, ...parameters].join(' ');
}

/** The system as `findCoordinateSystem` takes it, if the keys name one. */
export function systemOfGeoKeys(keys: GeoKeys): string | undefined {
  const model = numberIn(keys, 'GTModelType');
  const code = numberIn(keys, model === GEOGRAPHIC ? 'GeographicType' : 'ProjectedCSType');
  if (code) return `EPSG:${code}`;
  const citation = [keys.PCSCitationGeoKey, keys.GTCitationGeoKey]
    .map(String)
    .find((text) => text.includes(WKT_CITATION));
  if (citation !== undefined) return citation.split(WKT_CITATION)[1];
  if (model === GEOGRAPHIC) return `+proj=longlat ${datumOf(keys)}`;
  if (model !== PROJECTED) return undefined;
  const metres =
    METRES_IN_UNIT[numberIn(keys, 'ProjLinearUnits') ?? 0] ?? numberIn(keys, 'ProjLinearUnitSize') ?? 1;
  return `${projectionOf(keys, metres)} ${datumOf(keys)} +to_meter=${metres}`;
}

/** The keys of a PROJ string on WGS 84 and in metres, if its method has a code. */
function keysOfProjString(text: string): GeoKeys | undefined {
  const given = new Map(Array.from(text.matchAll(/\+(\w+)=(\S+)/g), ([, name, value]) => [name, value]));
  const method = Object.keys(METHODS).find((code) => METHODS[Number(code)] === given.get('proj'));
  const isPlain = [...given].every(
    ([name, value]) => name in PARAMETERS || /^(?:proj=.*|datum=WGS84|units=m)$/.test(`${name}=${value}`),
  );
  if (method === undefined || !isPlain) return undefined;
  const parameters = [...given].flatMap(([name, value]) =>
    name in PARAMETERS ? [[`Proj${PARAMETERS[name][0]}GeoKey`, Number(value)]] : [],
  );
  return {
    GTModelTypeGeoKey: PROJECTED,
    GeographicTypeGeoKey: 4326,
    GeogAngularUnitsGeoKey: DEGREE,
    ProjectedCSTypeGeoKey: USER_DEFINED,
    ProjectionGeoKey: USER_DEFINED,
    ProjCoordTransGeoKey: Number(method),
    ProjLinearUnitsGeoKey: METRE,
    ...Object.fromEntries(parameters),
  };
}

/** The keys that name a system in a GeoTIFF, if they can. */
export function geoKeysOf(text: string, isGeographic: boolean): GeoKeys | undefined {
  const code = epsgCodeOf(text);
  if (code !== undefined) {
    return isGeographic
      ? { GTModelTypeGeoKey: GEOGRAPHIC, GeographicTypeGeoKey: Number(code) }
      : { GTModelTypeGeoKey: PROJECTED, ProjectedCSTypeGeoKey: Number(code) };
  }
  if (text.startsWith('+')) return keysOfProjString(text);
  return { GTModelTypeGeoKey: USER_DEFINED, PCSCitationGeoKey: WKT_CITATION + text };
}
