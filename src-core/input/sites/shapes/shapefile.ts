import type { ByteRange } from '../../../base/byte-range';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { listed, quoted } from '../../../base/words/quoting';
import { checkRecordCount } from '../../tables/limits';
import { bytesOf, type Member } from '../../text/members';
import { asciiOpening } from '../../tables/open-tables';
import type { Polygon } from '../records/geometry';
import { findDbfEncoding } from './dbf-encoding';
import { nestHoles } from './nest-holes';

const HEADER = 100;
export const SHAPE_TYPE_BYTE = 32;
const MULTIPATCH = 31;
const DELETED = 0x2a;

export const isShp = (bytes: Uint8Array): boolean =>
  bytes[0] + bytes[1] === 0 && bytes[2] === 0x27 && bytes[3] === 0x0a;

export function damagedShapefile(): InputError {
  return new InputError({
    code: 'damaged-shapefile',
    problem: 'The shapefile is damaged or was cut short, or its .shp and .dbf do not belong together.',
    remedy: 'Export it again from your GIS, as a shapefile or as GeoJSON.',
  });
}

function incompleteShapefile(): InputError {
  return new InputError({
    code: 'shapefile-incomplete',
    problem: 'A shapefile needs both its .shp, with the shapes, and its .dbf, with their names.',
    remedy: 'Keep its files in one folder and add the .shp, or add them as one zip.',
  });
}

const wordAt = (file: ByteRange, at: number): number =>
  file.subarray(at, at + 4).reduce((word, byte) => word * 256 + byte, 0);

/** Where each shape lies in the file. The library takes a file that was cut short for one with fewer shapes. */
function findShapes(shp: ByteRange): { start: number; end: number }[] {
  const last = shp.length < HEADER ? Infinity : 2 * wordAt(shp, 24);
  const shapes: { start: number; end: number }[] = [];
  let end = HEADER;
  while (end + 8 <= last && last <= shp.length) {
    const start = end + 8;
    end = start + 2 * wordAt(shp, start - 4);
    checkRecordCount(shapes.push({ start, end }));
  }
  if (end !== last) throw damagedShapefile();
  return shapes;
}

function refuseMultiPatch(shp: ByteRange): void {
  if (shp.subarray(0, HEADER)[SHAPE_TYPE_BYTE] !== MULTIPATCH) return;
  throw new InputError({
    code: 'multipatch-shapefile',
    problem: 'This shapefile holds three-dimensional surfaces (MultiPatch), which NetPD does not read.',
    remedy: 'In your GIS, save their footprints as a layer of polygons, and add that.',
  });
}

type Properties = Record<string, unknown>;

/** The rows of a .dbf. One that was deleted stays in the file, marked with a star, and is `undefined` here. */
async function readRows(
  dbf: Uint8Array,
  count: number,
  cpg?: Uint8Array,
): Promise<{ rows: (Properties | undefined)[]; notices: Notice[] }> {
  const table = new DataView(dbf.buffer, dbf.byteOffset, dbf.length);
  if (dbf.length < 32 || table.getUint32(4, true) !== count) throw damagedShapefile();
  const start = table.getUint16(8, true);
  const rowLength = table.getUint16(10, true);
  if (dbf.length < start + count * rowLength) throw damagedShapefile();
  const { label, mend, notices } = await findDbfEncoding(dbf, start, cpg && asciiOpening(cpg).trim());
  const { openDbf } = await import('shapefile/dist/shapefile.js');
  const rows: (Properties | undefined)[] = [];
  try {
    const source = await openDbf(dbf, { encoding: label });
    while (rows.length < count) {
      const row = (await source.read()).value as Properties;
      for (const [key, value] of Object.entries(row)) if (typeof value === 'string') row[key] = mend(value);
      rows.push(dbf[start + rows.length * rowLength] === DELETED ? undefined : row);
    }
  } catch {
    throw damagedShapefile();
  }
  return { rows, notices };
}

/** Where each shape of a .shp lies, with its properties and the text of the .prj. `beside` reads the file with an ending. */
export async function openShapefile(
  shp: ByteRange,
  beside: (ending: string) => Promise<Uint8Array | undefined>,
): Promise<{
  records: { start: number; end: number; properties?: Properties }[];
  projection?: string;
  notices: Notice[];
}> {
  const [dbf, prj, cpg] = await Promise.all(['.dbf', '.prj', '.cpg'].map(beside));
  if (dbf === undefined) throw incompleteShapefile();
  refuseMultiPatch(shp);
  const shapes = findShapes(shp);
  const { rows, notices } = await readRows(dbf, shapes.length, cpg);
  return {
    records: shapes.map((shape, row) => ({ ...shape, properties: rows[row] })),
    projection: (prj && new TextDecoder().decode(prj).trim()) || undefined,
    notices,
  };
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
  const shp = await bytesOf(main);
  if (layers.length === 0 && !isShp(shp)) throw incompleteShapefile();
  const { records, projection, notices } = await openShapefile(shp, beside);
  const { read } = await import('shapefile/dist/shapefile.js');
  const { features } = await read(shp).catch(() => Promise.reject(damagedShapefile()));
  if (features.length !== records.length) throw damagedShapefile();
  for (const { geometry } of features) {
    if (geometry?.type === 'MultiPolygon')
      Object.assign(geometry, { coordinates: nestHoles(geometry.coordinates as unknown as Polygon[]) });
  }
  return {
    features: records.flatMap(({ properties }, row) =>
      properties ? [{ ...features[row], properties }] : [],
    ),
    projection,
    notices,
  };
}
