import { basename } from 'node:path';
import type { MapFiles, RangesRequest, SiteMaps } from '../../../src-core/input/project/site-maps';
import {
  isGriddedOccurrences,
  writeGriddedLayer,
  writeGriddedOccurrences,
} from '../../../src-core/input/sites/gridding/gridded-file';
import { holdsAreas, holdsPoints } from '../../../src-core/input/sites/recognise-maps';
import type { Attachment } from '../../../src-core/model/attachment';
import {
  griddedName,
  LAYER_KINDS,
  LAYER_NAMES,
  type GriddingOptions,
  type LayerKind,
  type LayerOptions,
} from '../../../src-core/model/gridding-options';
import type { SiteSettings } from '../../../src-core/model/site-settings';
import { countOf } from '../../../src-core/base/words/words';
import type { Source } from '../../../src-core/model/study';
import { readFiles } from '../../files/read-files';
import { usageError } from '../flags/check-flags';
import { firstGiven, spelling, type Flags } from '../flags/flags';
import { inFile, type OpenFile } from './open-file';
import { gridOption, leaveOutOption } from './site-reading';

const LAYER_FLAGS = {
  'study-area': 'studyArea',
  costs: 'siteCosts',
  reserves: 'reserves',
  'exclude-area': 'excludeArea',
} as const;
const OF_TABLES = [
  'group',
  'siteLayout',
  'siteSheet',
  'siteHeader',
  'siteSkipColumn',
  'siteSkipRow',
  'siteFillDown',
] as const;

export type GivenLayers = Partial<Record<LayerKind, MapFiles<LayerOptions>>>;

/** Attaches files or folders, with the rest of a shapefile or of a Marxan project. */
export async function attach(file: OpenFile, flag: string, ...paths: readonly string[]): Promise<Attachment> {
  const more = paths.length > 1 ? ` and ${countOf(paths.length - 1, 'more file')}` : '';
  return file.attach(flag, basename(paths[0]) + more, await readFiles(paths));
}

/** Attaches what was made of some maps in their place. */
function attachGridded(file: OpenFile, { id, name }: Attachment, text: string): Attachment {
  return file.attach(`${id} gridded`, name, [
    { name: griddedName(name), bytes: new TextEncoder().encode(text) },
  ]);
}

/** The rasters and polygons in the flags of layers. --reserves may also be a list of sites, which is given apart. */
export async function attachLayers(
  file: OpenFile,
  flags: Flags,
): Promise<{ layers: GivenLayers; reserveList?: Attachment }> {
  const options = { crs: flags.layerCrs, costProperty: flags.costProperty, withProposed: flags.withProposed };
  const layers: GivenLayers = {};
  let reserveList: Attachment | undefined;
  for (const kind of LAYER_KINDS) {
    const path = flags[LAYER_FLAGS[kind]];
    if (path === undefined) continue;
    const given = await attach(file, spelling(LAYER_FLAGS[kind]), path);
    const files = file.pipeline.filesOf(given.id);
    if (kind === 'reserves' && !(await holdsAreas(files)) && !(await holdsPoints(files))) reserveList = given;
    else layers[kind] = { ...given, options };
  }
  return { layers, reserveList };
}

/** Lays each layer over the sites. */
export async function gridLayers(
  file: OpenFile,
  maps: SiteMaps,
  layers: GivenLayers,
  settings: SiteSettings,
): Promise<SiteSettings['layers']> {
  const gridded = { ...settings.layers };
  if (settings.reserves?.id === '--reserves') delete gridded.reserves;
  for (const kind of LAYER_KINDS) {
    const given = layers[kind];
    if (given === undefined) continue;
    const layer = await inFile(`the ${LAYER_NAMES[kind]}`, async () =>
      maps.gridLayer(kind, given, await maps.sitesUnderLayers(settings)),
    );
    gridded[kind] = attachGridded(file, given, writeGriddedLayer(layer));
  }
  return Object.keys(gridded).length > 0 ? gridded : undefined;
}

function refuseUnused(
  flags: Flags,
  keys: readonly (keyof Flags)[],
  why: string,
  remedy = 'Leave it out.',
): void {
  const given = firstGiven(flags, keys);
  if (given !== undefined) throw usageError(`${given} ${why}.`, remedy);
}

function griddingOptions(flags: Flags): GriddingOptions {
  return {
    ...gridOption(flags),
    mergeCells: flags.mergeCells,
    noData: flags.missingValue,
    crs: flags.siteCrs,
    speciesProperty: flags.siteColumn?.find(([role]) => role === 'species')?.[1],
    leaveOut: leaveOutOption(flags),
  };
}

/** Refuses the flags that would do nothing for these files of what occurs where. */
export function checkReadingFlags(flags: Flags, [first]: Source, areRanges: boolean): void {
  if (areRanges) return refuseUnused(flags, OF_TABLES, 'is for a table, and these are rasters or polygons');
  if (isGriddedOccurrences(first)) {
    const why = 'needs the rasters or range polygons, of which a project keeps only the gridded result';
    refuseUnused(
      flags,
      ['mergeCells', 'missingValue', 'grid', 'takeBack', 'siteCrs'],
      why,
      'Give them again with --sites.',
    );
  }
  refuseUnused(flags, ['mergeCells', 'missingValue'], 'is for rasters', 'For point records, use --grid.');
  // The files of one shapefile, or of one Marxan project, may all be named.
  if ((flags.sites?.length ?? 0) > 1 && !flags.sites?.some((path) => /\.(?:shp|dat)$/i.test(path)))
    throw usageError(
      '--sites takes several files only if they are rasters or range polygons.',
      'Give it once, with everything in one file.',
    );
}

/** Grids rasters or range polygons, and attaches the result in their place. */
export async function gridRanges(
  file: OpenFile,
  maps: SiteMaps,
  flags: Flags,
  request: RangesRequest,
): Promise<Attachment> {
  const ranges = { ...request.ranges, options: griddingOptions(flags) };
  const gridded = await inFile('the sites', () => maps.gridRanges({ ...request, ranges }));
  if (gridded.kind === 'rasters')
    refuseUnused(
      flags,
      ['grid'],
      "is for points and polygons: a raster's cells are its sites",
      'Use --merge-cells for larger ones.',
    );
  else refuseUnused(flags, ['mergeCells', 'missingValue'], 'is for rasters', 'For polygons, use --grid.');
  return attachGridded(file, ranges, writeGriddedOccurrences(gridded));
}
