import { TIFF_SIGNATURES } from '../../text/foreign';
import { startsWith } from '../../text/unpack';
import { isAsciiGrid } from './ascii-grid';

export const isTiff = (opening: Uint8Array): boolean =>
  TIFF_SIGNATURES.some((signature) => startsWith(opening, signature));

/** Whether a file is a raster: by its first bytes or, if it is still packed, by its name. */
export function isRaster({ name, bytes }: { readonly name: string; readonly bytes?: Uint8Array }): boolean {
  if (/\.ovr$/i.test(name)) return false;
  if (bytes === undefined) return /\.(?:tiff?|asc)$/i.test(name);
  return /\.tiff?$/i.test(name) || isTiff(bytes) || isAsciiGrid(bytes);
}

/** The names of the files that may say more of a raster: its system, its place, and what GDAL notes of it. */
export function sidecarNames(name: string): { prj: string; worldFile: string; auxXml: string } {
  const stem = name.replace(/\.[^./]*$/, '');
  return { prj: `${stem}.prj`, worldFile: `${stem}.tfw`, auxXml: `${name}.aux.xml` };
}
