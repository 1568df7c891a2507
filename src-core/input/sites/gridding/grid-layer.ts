import { extentOfGrid, meets, unionOf } from '../../../base/geography/grid';
import { groupsByKey } from '../../../base/groups';
import { InputError } from '../../../base/input-error';
import { distinctNotices, type Notice } from '../../../base/notice';
import { formatCount } from '../../../base/words/numbers';
import { listed, quoted } from '../../../base/words/quoting';
import { countOf } from '../../../base/words/words';
import type { LayerKind, LayerOptions } from '../../../model/gridding-options';
import type { SourceFile } from '../../../model/study';
import { largeFilesOf, type LargeFile } from '../../text/large-files';
import type { Region } from '../overlay/region';
import { frameOfMap, reproject, reprojectExtent } from '../overlay/reproject';
import { coverOf, regionsOfSites, surfaceOfSites } from '../overlay/surface';
import { isRaster } from '../rasters/is-raster';
import { rasterOpener } from '../rasters/open-raster';
import type { Raster } from '../rasters/raster';
import type { PlacedSites } from '../records/geometry';
import { counting } from '../records/tally';
import { isProposed } from '../shapes/protected-areas';
import { describeCellSize, frameOfFile, nameOfFrame, namesSystem } from './file-frame';
import { storeSites, type GriddedLayer } from './gridded-file';
import { progressReporter, type Bounds, type GriddingWatch } from './gridding-request';
import { frameBeside, noOverlap } from './layer-frame';
import { addPolygonCosts, costProperties, NO_COST, valuesUnderRaster } from './layer-values';
import { extentOfFile, readPolygonFiles } from './read-areas';
import { shortest } from './site-amounts';

export interface LayerRequest {
  readonly kind: LayerKind;
  readonly options: LayerOptions;
  readonly sites: PlacedSites;
  readonly watch?: GriddingWatch;
}

type LayerValues = Omit<GriddedLayer, 'sites'>;

async function openOnlyRaster(files: readonly LargeFile[]): Promise<Raster> {
  const rasters = files.filter(isRaster);
  const raster = await rasterOpener(files)(rasters[0]);
  if (rasters.length === 1 && raster.bands.length === 1) return raster;
  throw new InputError({
    code: 'several-rasters',
    problem:
      rasters.length > 1
        ? `There are several rasters: ${listed(rasters, ({ name }) => quoted(name))}.`
        : `${quoted(raster.name)} has ${countOf(raster.bands.length, 'band')}.`,
    remedy: 'Bring one raster with one band.',
  });
}

async function readRasterLayer(
  files: readonly LargeFile[],
  { kind, options, sites, watch }: LayerRequest,
): Promise<LayerValues> {
  const { map } = sites;
  const raster = await openOnlyRaster(files);
  const { name, grid } = raster;
  const notices: Notice[] = [];
  const frame = await frameBeside(await frameOfMap(map), raster, extentOfGrid(grid), options, notices);
  const report = progressReporter(watch);
  const regions = await regionsOfSites(map, frame);
  const found = valuesUnderRaster(raster, { map, regions, frame }, kind === 'costs', (done) =>
    report(done, () => `Reading ${name}`),
  );
  if (found === undefined) throw await noOverlap(name, extentOfGrid(grid), frame, sites, notices);
  const rule =
    kind === 'costs'
      ? 'A site costs the sum of the cells in it.'
      : 'A site counts if cells above 0 cover half of it.';
  return {
    summary: `A raster of ${formatCount(grid.columns)} by ${formatCount(grid.rows)} cells of ${describeCellSize(grid.cellWidth, frame)}, in ${nameOfFrame(frame)}. ${rule}`,
    values: found.values,
    notices: [...notices, ...found.notices],
  };
}

async function readPolygonLayer(
  all: readonly LargeFile[],
  { kind, options, sites, watch }: LayerRequest,
): Promise<LayerValues> {
  const { map, names } = sites;
  const notices: Notice[] = [];
  const files = await readPolygonFiles(all, notices, watch);
  const own = await frameOfMap(map);
  const groups = [];
  for (const alike of groupsByKey(files, ({ crs }) => crs ?? '').values()) {
    const extent = alike.map(extentOfFile).reduce(unionOf);
    groups.push({
      extent,
      frame: await frameBeside(own, alike[0], extent, options, notices),
      areas: alike.flatMap(({ areas }) => areas),
    });
  }
  const [{ frame, extent }] = groups;
  const report = progressReporter(watch);
  let laidOut = 0;
  const areas = groups.flatMap((group) =>
    group.areas.map((area) => ({
      ...area,
      region(): Region {
        report(laidOut++ / areas.length, () => 'Laying the polygons over the sites');
        return reproject(area.region(group.frame.isDegrees), group.frame, frame);
      },
    })),
  );
  const proposed = kind === 'reserves' ? areas.filter(isProposed).length : 0;
  const leavesOut = proposed > 0 && !options.withProposed;
  const why = 'Not counted as reserves, for the status "Proposed" or "Not Reported"';
  if (leavesOut) notices.push(...counting('proposed-reserves', why, 'area', proposed));
  const surface = await surfaceOfSites(map, frame);
  const used = areas.filter((area) => !leavesOut || !isProposed(area));
  const values = new Array<number>(names.length).fill(kind === 'costs' ? NO_COST : 0);
  const properties = kind === 'costs' ? costProperties(areas, options.costProperty) : undefined;
  if (properties) addPolygonCosts(values, used, properties[0], map, surface);
  else for (const [site, share] of coverOf(regionsOf(used), surface)) values[site] = share;
  const isBeside = groups.some((group) =>
    meets(reprojectExtent(group.extent, group.frame, frame), surface.extent),
  );
  const isMissed = values.every((value) => (properties ? value === NO_COST : value === 0));
  if (isMissed && (!isBeside || properties))
    throw await noOverlap(files[0].name, extent, frame, sites, notices);
  const rule = properties
    ? `The ${quoted(properties[0])} of each is shared by area among the sites under it.`
    : 'A site counts if they cover half of it.';
  return {
    summary: `${countOf(areas.length, 'polygon')}, in ${nameOfFrame(frame)}. ${rule}`,
    properties,
    proposed,
    values,
    notices: distinctNotices(notices),
  };
}

function* regionsOf(areas: readonly { region(): Region }[]): Generator<Region> {
  for (const area of areas) yield area.region();
}

/** Lays a raster or polygons over the sites. Throws `Stopped` if the user cancels. */
export async function gridLayer(given: readonly SourceFile[], request: LayerRequest): Promise<GriddedLayer> {
  const files = await largeFilesOf(given);
  const layer = await (files.some(isRaster) ? readRasterLayer : readPolygonLayer)(files, request);
  const { names, map } = request.sites;
  // Projections and sums leave noise in the last digits of what should be a round cost.
  const values = layer.values.map((value) =>
    Math.fround(value) === value ? shortest(value) : Number(value.toPrecision(9)),
  );
  return { ...layer, values, sites: storeSites(names, map) };
}

/** The extent of a layer, in its own frame. */
export async function boundsOfLayer(
  given: readonly SourceFile[],
  options: LayerOptions = {},
): Promise<Bounds | undefined> {
  const files = await largeFilesOf(given);
  const raster = files.some(isRaster) ? await openOnlyRaster(files) : undefined;
  const polygons = raster ? [] : await readPolygonFiles(files, []);
  if (new Set(polygons.map(({ crs }) => crs)).size > 1) return undefined;
  const file = raster ?? polygons[0];
  const extent = raster ? extentOfGrid(raster.grid) : polygons.map(extentOfFile).reduce(unionOf);
  const named = file.crs === undefined ? options.crs : undefined;
  const frame = await frameOfFile(file, extent, [], named);
  return {
    extent,
    frame: named !== undefined || namesSystem(file, extent) ? frame : { isDegrees: frame.isDegrees },
  };
}
