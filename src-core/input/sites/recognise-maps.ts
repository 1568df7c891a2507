import { InputError } from '../../base/input-error';
import type { LayerKind } from '../../model/gridding-options';
import type { SourceFile } from '../../model/study';
import { largeFilesOf, stemOf, type LargeFile } from '../text/large-files';
import { membersOf } from '../text/members';
import { speciesOfFiles } from './gridding/species-names';
import { isRaster } from './rasters/is-raster';
import { rasterOpener } from './rasters/open-raster';
import { rankOf } from './records/headings';
import { tipTest } from './records/likely-names';
import { propertyNames, readFeatures } from './shapes/features';
import { polygonReader, shapeFilesAmong, startsWithPoints, type Area } from './shapes/polygon-files';
import { isOfWdpa } from './shapes/protected-areas';
import { findSpeciesProperty, propertyText } from './shapes/species-property';
import { countFound, siteFinder } from './site-finder';

/** `ranges` are rasters or polygons of species, and `site-polygons` are to be the sites of ranges or point records. */
export type MapKind = 'ranges' | 'site-polygons' | LayerKind;

interface MapVerdict {
  readonly kind: MapKind | 'occurrences';
  readonly isSure: boolean;
}

/** What is open already. */
interface OpenSites {
  readonly tips: readonly string[];
  readonly siteNames: readonly string[];
  /** Whether the sites are the cells of a grid. */
  readonly hasCells?: boolean;
}

const LAYER_WORDS: [LayerKind, RegExp][] = [
  ['exclude-area', /exclu|locked.?out|urban|unavailable/i],
  ['reserves', /reserve|protected|wdpa|locked.?in|parks/i],
  ['costs', /(?<![a-z])(?:costs?|price)(?![a-z])|land.?value/i],
  ['study-area', /study|boundary|outline|(?<![a-z])(?:mask|aoi)(?![a-z])/i],
];

const layerByName = (name: string): LayerKind | undefined =>
  LAYER_WORDS.find(([, words]) => words.test(stemOf(name)))?.[0];

const isNamedAfterTip = (name: string, tips: readonly string[]): boolean =>
  tipTest(tips)(speciesOfFiles([name], tips)[0]);

/** Whether files hold rasters or polygons, and not tables or points. */
export async function holdsAreas(given: readonly SourceFile[]): Promise<boolean> {
  // The folder of a Marxan project often has the shapes of its planning units too.
  const files = await largeFilesOf(given);
  if (files.some(({ name }) => /\.dat$/i.test(name))) return false;
  if (files.some(isRaster)) return true;
  for (const file of await shapeFilesAmong(files)) if (!(await startsWithPoints(file))) return true;
  return false;
}

/** Whether files say what occurs where as rasters or polygons. An archive of records may also hold a map or a picture. */
export async function holdsRanges(given: readonly SourceFile[], tips: readonly string[]): Promise<boolean> {
  if (!(await holdsAreas(given))) return false;
  const hasTable = (await largeFilesOf(given)).some(({ name }) =>
    /\.(?:[ct]sv|xlsx?)$|occurrences?\.txt$/i.test(name),
  );
  return !hasTable || (await recogniseMaps(given, { tips, siteNames: [] }))?.kind === 'ranges';
}

/** Whether files hold points as GeoJSON or a shapefile. */
export const holdsPoints = async (given: readonly SourceFile[]): Promise<boolean> =>
  (await shapeFilesAmong(await largeFilesOf(given))).length > 0 && !(await holdsAreas(given));

async function judgeRasters(
  files: readonly LargeFile[],
  { tips, siteNames }: OpenSites,
): Promise<MapVerdict> {
  const [first, ...others] = files.filter(isRaster);
  if (others.length > 0 || isNamedAfterTip(first.name, tips)) return { kind: 'ranges', isSure: true };
  const layer = layerByName(first.name);
  if (layer !== undefined) return { kind: layer, isSure: true };
  // If it cannot be opened, its reader will say why.
  const bands = await rasterOpener(files)(first).then(
    (raster) => raster.bands,
    () => [],
  );
  const isOfSpecies = siteNames.length === 0 || bands.length !== 1 || tipTest(tips)(bands[0]);
  return isOfSpecies ? { kind: 'ranges', isSure: true } : { kind: 'costs', isSure: false };
}

function namesSites(areas: readonly Area[], siteNames: readonly string[]): boolean {
  const find = siteFinder(siteNames);
  const valuesOf = (key: string): string[] => areas.map((area) => propertyText(area, key));
  return propertyNames(areas).some(
    (key) => countFound(valuesOf(key), find) > Math.min(areas.length, siteNames.length) / 2,
  );
}

async function judgePolygons(
  files: readonly LargeFile[],
  main: LargeFile,
  open: OpenSites,
): Promise<MapVerdict | undefined> {
  const { tips, siteNames, hasCells } = open;
  const { areas } = await polygonReader(files)(main);
  if (areas.length === 0 || (siteNames.length > 0 && namesSites(areas, siteNames))) return undefined;
  if (isOfWdpa(areas[0])) return { kind: 'reserves', isSure: true };
  if (findSpeciesProperty(areas, tips) !== undefined || isNamedAfterTip(main.name, tips))
    return { kind: 'ranges', isSure: true };
  const layer = layerByName(main.name);
  if (layer !== undefined && siteNames.length > 0) return { kind: layer, isSure: false };
  if (!hasCells) return undefined;
  if (areas.length === 1) return { kind: 'study-area', isSure: false };
  const hasNames = propertyNames(areas).some(
    (key) => rankOf(key, 'site') < Infinity || /name|^id$/i.test(key),
  );
  const hasCosts = propertyNames(areas).some((key) => rankOf(key, 'cost') < Infinity);
  return { kind: hasCosts && !hasNames ? 'costs' : 'site-polygons', isSure: false };
}

/** What rasters, polygons or a layer of points are for. Gives nothing for other files, and for shapes that name sites. */
export async function recogniseMaps(
  given: readonly SourceFile[],
  open: OpenSites,
): Promise<MapVerdict | undefined> {
  try {
    const files = await largeFilesOf(given);
    if (files.some(({ name }) => /\.dat$/i.test(name))) return undefined;
    if (files.some(isRaster)) return await judgeRasters(files, open);
    const mains = await shapeFilesAmong(files);
    for (const main of mains)
      if (!(await startsWithPoints(main))) return await judgePolygons(files, main, open);
    if (mains.length === 0) return undefined;
    const { features } = await readFeatures(membersOf(given), open.tips);
    return findSpeciesProperty(features, open.tips) === undefined
      ? undefined
      : { kind: 'occurrences', isSure: true };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
