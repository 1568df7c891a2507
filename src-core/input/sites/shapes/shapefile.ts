import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { listed, quoted } from '../../../base/words/quoting';
import { checkSiteCount } from '../../tables/limits';
import { bytesOf, type Member } from '../../text/members';
import { asciiOpening } from '../../tables/open-tables';

const HEADER = 100;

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

/** A .cpg file holds a label such as UTF-8, 1252, ANSI 1251 or 88591. */
function encodingNamedBy(cpg: string): string | undefined {
  const asian: Record<string, string> = {
    932: 'shift_jis',
    936: 'gbk',
    949: 'euc-kr',
    950: 'big5',
    65001: 'utf-8',
  };
  const number = /^(?:ansi|oem|cp)? ?(\d+)$/i.exec(cpg)?.[1];
  const labels =
    number === undefined ? [cpg] : [asian[number], `windows-${number}`, `cp${number}`, `iso${number}`];
  return labels.find((label) => label !== undefined && decodes(label, new Uint8Array()));
}

function decodes(encoding: string, bytes: Uint8Array): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Some versions of Node read windows-1252 as Latin-1 for the library, which leaves Š, œ and ’ as control characters. */
function mendLatin1(properties: Record<string, unknown>): void {
  const mend = (one: string): string =>
    new TextDecoder('windows-1252').decode(Uint8Array.of(one.charCodeAt(0)), { stream: true });
  for (const [key, value] of Object.entries(properties))
    if (typeof value === 'string') properties[key] = value.replace(/[\x80-\x9f]/g, mend);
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
  const table = new DataView(dbf.buffer, dbf.byteOffset, dbf.length);
  const count = countShapes(shp);
  if (dbf.length < 32 || table.getUint32(4, true) !== count) throw damaged();
  const start = table.getUint16(8, true);
  if (dbf.length < start + count * table.getUint16(10, true)) throw damaged();
  const declared = cpg && encodingNamedBy(asciiOpening(cpg).trim());
  const encoding = declared ?? (decodes('utf-8', dbf.subarray(start)) ? 'utf-8' : 'windows-1252');
  const message = 'No .cpg file names the encoding of the .dbf, so it is read as Western European (Windows).';
  const { read } = await import('shapefile/dist/shapefile.js');
  const { features } = await read(shp, dbf, { encoding }).catch(() => Promise.reject(damaged()));
  if (features.length !== count) throw damaged();
  for (const { properties } of features) if (properties) mendLatin1(properties);
  return {
    // A row that was deleted stays in the file, marked with a star.
    features: features.filter((_, row) => dbf[start + row * table.getUint16(10, true)] !== 0x2a),
    projection: (prj && asciiOpening(prj).trim()) || undefined,
    notices: declared === undefined && encoding !== 'utf-8' ? [{ code: 'code-page', message }] : [],
  };
}
