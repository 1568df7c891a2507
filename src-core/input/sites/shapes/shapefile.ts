import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { listed, quoted } from '../../../base/words/quoting';
import { checkSiteCount } from '../../tables/limits';
import { bytesOf, type Member } from '../../text/members';
import { asciiOpening } from '../../tables/open-tables';
import type { Polygon } from '../records/geometry';
import { findDbfEncoding } from './dbf-encoding';
import { nestHoles } from './nest-holes';

const HEADER = 100;
const SHAPE_TYPE_BYTE = 32;
const MULTIPATCH = 31;

export const isShp = (bytes: Uint8Array): boolean =>
  bytes[0] + bytes[1] === 0 && bytes[2] === 0x27 && bytes[3] === 0x0a;

function damaged(): InputError {
  return new InputError({
    code: 'damaged-shapefile',
    problem: 'The shapefile is damaged or was cut short, or its .shp and .dbf do not belong together.',
    remedy: 'Export it again from your GIS, as a shapefile or as GeoJSON.',
  });
}

/** The library takes a file that was cut short for one with fewer shapes. */
function countShapes(shp: Uint8Array): number {
  const view = new DataView(shp.buffer, shp.byteOffset, shp.length);
  const end = shp.length < HEADER ? Infinity : 2 * view.getUint32(24);
  let count = 0;
  let at = HEADER;
  for (; at + 8 <= end && end <= shp.length; at += 8 + 2 * view.getUint32(at + 4)) checkSiteCount(++count);
  if (at !== end) throw damaged();
  return count;
}

function refuseMultiPatch(shp: Uint8Array): void {
  if (shp[SHAPE_TYPE_BYTE] !== MULTIPATCH) return;
  throw new InputError({
    code: 'multipatch-shapefile',
    problem: 'This shapefile holds three-dimensional surfaces (MultiPatch), which NetPD does not read.',
    remedy: 'In your GIS, save their footprints as a layer of polygons, and add that.',
  });
}

/** A shapefile as the features of GeoJSON, with the text of its .prj. */
export async function readShapefile(
  members: readonly Member[],
): Promise<{ features: unknown[]; projection?: string; notices: Notice[] }> {
  const layers = members.filter(({ name }) => /\.shp$/i.test(name));
  if (layers.length > 1) {
    const problem = `There are several shapefiles: ${listed(layers, ({ name }) => quoted(name))}.`;
    throw new InputError({
      code: 'several-shapefiles',
      problem,
      remedy: 'Add only the one with your sites.',
    });
  }
  const main = layers[0] ?? members[0];
  const beside = async (ending: string): Promise<Uint8Array | undefined> => {
    const wanted = main.name.toLowerCase().replace(/(?:\.[^./]*)?$/, ending);
    const member = members.find(({ name }) => name.toLowerCase() === wanted);
    return member && bytesOf(member);
  };
  const [shp, dbf, prj, cpg] = await Promise.all([
    bytesOf(main),
    beside('.dbf'),
    beside('.prj'),
    beside('.cpg'),
  ]);
  if (dbf === undefined || layers.length + Number(isShp(shp)) === 0) {
    throw new InputError({
      code: 'shapefile-incomplete',
      problem: 'A shapefile needs both its .shp, with the shapes, and its .dbf, with their names.',
      remedy: 'Keep its files in one folder and add the .shp, or add them as one zip.',
    });
  }
  refuseMultiPatch(shp);
  const table = new DataView(dbf.buffer, dbf.byteOffset, dbf.length);
  const count = countShapes(shp);
  if (dbf.length < 32 || table.getUint32(4, true) !== count) throw damaged();
  const start = table.getUint16(8, true);
  if (dbf.length < start + count * table.getUint16(10, true)) throw damaged();
  const { label, mend, notices } = await findDbfEncoding(dbf, start, cpg && asciiOpening(cpg).trim());
  const { read } = await import('shapefile/dist/shapefile.js');
  const { features } = await read(shp, dbf, { encoding: label }).catch(() => Promise.reject(damaged()));
  if (features.length !== count) throw damaged();
  for (const { properties, geometry } of features) {
    for (const [key, value] of Object.entries(properties ?? {}))
      if (properties && typeof value === 'string') properties[key] = mend(value);
    if (geometry?.type === 'MultiPolygon')
      Object.assign(geometry, { coordinates: nestHoles(geometry.coordinates as unknown as Polygon[]) });
  }
  return {
    // A row that was deleted stays in the file, marked with a star.
    features: features.filter((_, row) => dbf[start + row * table.getUint16(10, true)] !== 0x2a),
    projection: (prj && new TextDecoder().decode(prj).trim()) || undefined,
    notices,
  };
}
