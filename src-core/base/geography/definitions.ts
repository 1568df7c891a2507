// epsg.json is an extract of the EPSG Dataset (IOGP), written by scripts/coordinate-systems.py.
import epsg from './epsg.json';

/** For each geographic code: the major axis and inverse flattening of its ellipsoid, its shift to WGS 84, and the names of its datum. */
const DATUMS: Partial<Record<string, string>> = epsg.datums;
/** For each projected code: its geographic code, and its projection in PROJ's terms. */
const PROJECTED: Partial<Record<string, string>> = epsg.projected;

const datumKey = (name: string): string => name.toLowerCase().replace(/^d_|[^a-z0-9]/g, '');

/** The code in "EPSG:32735", "32735", the URNs and URLs of GeoJSON's old `crs`, "UTM 35S" or "WGS 84". */
export function epsgCodeOf(text: string): string | undefined {
  if (/^wgs ?(?:19)?84$|^[^[]*\bCRS:?84$/i.test(text)) return '4326';
  const [, zone, hemisphere] = /^utm(?: zone)? ?([1-9]|[1-5]\d|60) ?(n|s|north|south)$/i.exec(text) ?? [];
  if (zone !== undefined) return String((/^n/i.test(hemisphere) ? 32600 : 32700) + Number(zone));
  return /^(?:[^[]*\bEPSG(?:[:/][\d.]*)?[:/ ] ?)?(\d{4,5})$/i.exec(text)?.[1];
}

/** A code's definition in PROJ's terms, if it is among those that NetPD carries. */
export function definitionOfCode(code: string): string | undefined {
  const [geographic, ...projection] = PROJECTED[code]?.split(' ') ?? [code, '+proj=longlat'];
  const [axis, inverseFlattening, shift] = DATUMS[geographic]?.split(' ') ?? [];
  // The web's Mercator has a sphere of its own, and no shift.
  if (projection.includes('+nadgrids=@null')) return projection.join(' ');
  return shift && [`+a=${axis} +rf=${inverseFlattening} +towgs84=${shift}`, ...projection].join(' ');
}

/** ArcGIS and QGIS only name the datum in a .prj file, so its shift is filled in. */
function withDatumShift(wkt: string): string {
  if (/TOWGS84/i.test(wkt)) return wkt;
  return wkt.replace(
    /\bDATUM\["([^"]*)",\s*(SPHEROID\[(?:[^[\]]|\[[^[\]]*\])*\])/i,
    (whole, name: string, spheroid: string) => {
      const key = datumKey(name);
      const datum = Object.values(DATUMS)
        .map((entry = '') => entry.split(' '))
        .find((words) => words.includes(key, 3));
      // Under its own name, proj4 might look for a file of grid shifts.
      return datum === undefined || key === 'wgs1984'
        ? whole
        : `DATUM["shifted",${spheroid},TOWGS84[${datum[2]}]`;
    },
  );
}

/** ESRI's polar stereographic and cylindrical equal-area projections, which proj4 knows only in other terms. */
function withKnownProjection(wkt: string): string {
  const polar = /Stereographic_(?:North|South)_Pole/i;
  if (polar.test(wkt))
    return wkt.replace(polar, 'Polar_Stereographic').replace(/Standard_Parallel_1/i, 'latitude_of_origin');
  const parallel = Number(/"Standard_Parallel_1",\s*([-\d.]+)/i.exec(wkt)?.[1] ?? 30);
  const cylindrical = /PROJECTION\["(?:Behrmann|Cylindrical_Equal_Area)"\]/i;
  return wkt.replace(cylindrical, `PROJECTION["cea"],PARAMETER["lat_ts",${(parallel * Math.PI) / 180}]`);
}

/** WKT or a PROJ string, with whatever proj4 needs to read it rightly. */
export const definitionOfText = (text: string): string => withKnownProjection(withDatumShift(text));
