import { asciiOpening } from '../tables/open-tables';
import { isMarxanInput, marxanFileWith } from './layouts/marxan-files';
import { isRaster, sidecarNames } from './rasters/is-raster';

const MARXAN_NAMES = {
  pu: ['pu.dat'],
  spec: ['spec.dat'],
  puvspr: ['puvspr.dat', 'puvspr2.dat', 'puvsp.dat', 'puvfeat.dat'],
};

/** A file may name others only in its own folder and below. */
const isBelow = (path: string): boolean =>
  path.split('/').every((step) => /^[^:]+$/.test(step) && !/^[. ]+$/.test(step));

function namedByInput(text: string): string[] {
  const setting = (key: string): string | undefined =>
    new RegExp(`^\\s*${key}[ \\t]+(.*\\S)`, 'im')
      .exec(text)?.[1]
      .replaceAll('\\', '/')
      .replace(/^\.\/|\/$/g, '');
  const folder = setting('INPUTDIR') ?? 'input';
  // A folder on another computer is most likely the one of the same name here.
  const folders = [`${isBelow(folder) ? folder : folder.split('/').at(-1)}/`, ''];
  return Object.entries(MARXAN_NAMES).flatMap(([kind, [usual]]) =>
    folders.map((path) => path + (setting(`${kind}NAME`) ?? usual)).filter(isBelow),
  );
}

/**
 * The files that this one may need: the rest of a shapefile, a raster or a Marxan project. Paths start at its folder and
 * are parted by "/". Callers add those that exist, after it.
 */
export function siteCompanionNames(fileName: string, bytes: Uint8Array): string[] {
  const [, stem, ending] = /^(.*)\.(shp|dbf|shx|prj|cpg)$/i.exec(fileName) ?? [];
  if (stem !== undefined) {
    const endings = ['shp', 'dbf', 'prj', 'cpg'].filter((other) => other !== ending.toLowerCase());
    return endings.map((other) => `${stem}.${ending === ending.toUpperCase() ? other.toUpperCase() : other}`);
  }
  if (isRaster({ name: fileName, bytes })) return Object.values(sidecarNames(fileName));
  const opening = asciiOpening(bytes);
  if (isMarxanInput(opening)) return [...new Set(namedByInput(opening))];
  const own = marxanFileWith(opening.split(/[\r\n]/, 1)[0].split(/[\t,; ]+/), fileName);
  if (own === undefined || (own !== 'puvspr' && !/\.dat$/i.test(fileName))) return [];
  const others = Object.entries(MARXAN_NAMES).flatMap(([kind, names]) => (kind === own ? [] : names));
  // Files named like pu_2024.csv have their fellows named alike.
  const [, before, after] = /^(.*?)(?:puvspr2?|puvsp|puvfeat|pu|spec)(.*)$/i.exec(fileName) ?? [
    fileName,
    '',
    '.dat',
  ];
  return others.map((name) => before + name.replace('.dat', () => after)).filter((name) => name !== fileName);
}
