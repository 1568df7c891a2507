import { extentOfGrid } from '../../../base/geography/grid';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { formatCount, formatNumber } from '../../../base/words/numbers';
import { quoted } from '../../../base/words/quoting';
import { countOf } from '../../../base/words/words';
import { looseName } from '../../names/loose-name';
import type { LargeFile } from '../../text/large-files';
import { isRaster } from '../rasters/is-raster';
import { rasterOpener } from '../rasters/open-raster';
import type { RasterHeader } from '../rasters/raster';
import { naming } from '../records/tally';
import { commonGrid } from './common-grid';
import { describeCellSize, frameOfFile, nameOfFrame } from './file-frame';
import type { GriddedOccurrences } from './gridded-file';
import { progressReporter, type GriddingRequest } from './gridding-request';
import { fittingMerge, mergedCells, polygonsOverRaster, windowWithin } from './raster-sites';
import { scanRasters } from './scan-rasters';
import { SiteAmounts } from './site-amounts';
import { speciesOfBands } from './species-names';

function checkNamed(
  headers: readonly RasterHeader[],
  names: readonly (readonly string[])[],
  tips: readonly string[],
): void {
  const [{ name, bands }] = headers;
  const isOneName = headers.length === 1 && bands.length > 1 && new Set(names[0]).size === 1;
  if (
    !isOneName ||
    tips.some((tip) => looseName(tip) === looseName(names[0][0])) ||
    bands.some((band) => band !== '')
  )
    return;
  throw new InputError({
    code: 'unnamed-bands',
    problem: `The ${countOf(bands.length, 'band')} of ${quoted(name)} have no names, and the file is not named after a tip.`,
    remedy:
      'Give each band the name of its species (in R, set names() before terra::writeRaster), or write a file for each species.',
  });
}

/** Reads rasters of species, one file at a time. */
export async function gridRasters(
  all: readonly LargeFile[],
  request: GriddingRequest,
): Promise<GriddedOccurrences> {
  const { tips, options, bounds } = request;
  const files = all.filter(isRaster);
  const open = rasterOpener(all);
  const report = progressReporter(request.watch);
  const headers: RasterHeader[] = [];
  for (const file of files) {
    report(0, () => `Checking ${file.name}`);
    const { name, grid, crs, geoKeys, bands, noData } = await open(file);
    headers.push({ name, grid, crs, geoKeys, bands, noData });
  }
  const grid = await commonGrid(headers, options.crs !== undefined);
  const names = speciesOfBands(headers, tips);
  checkNamed(headers, names, tips);
  const notices: Notice[] = [];
  const placed = headers.find(({ crs }) => crs !== undefined) ?? headers[0];
  const frame = await frameOfFile(placed, extentOfGrid(grid), notices, options.crs);
  const unplaced = headers.filter(({ crs }) => placed.crs && !options.crs && !crs).map(({ name }) => name);
  notices.push(
    ...naming(
      'assumed-crs',
      'Naming no coordinate system, and taken to share that of the others',
      'raster',
      unplaced,
    ),
  );

  const wanted = windowWithin(grid, frame, bounds);
  const merged = options.mergeCells === 'fit' ? fittingMerge(wanted) : (options.mergeCells ?? 1);
  const sites = request.sites
    ? await polygonsOverRaster(request.sites, grid, frame)
    : mergedCells(grid, frame, merged, wanted, options.crs === undefined ? placed.geoKeys : undefined);
  const amounts = new SiteAmounts();
  const values = await scanRasters(
    { grid, names, open: (index) => open(files[index]) },
    sites,
    amounts,
    request,
  ).catch((error: unknown) => {
    if (!(error instanceof InputError) || !error.fault.code.startsWith('too-many-') || request.sites)
      throw error;
    const side = Math.max(2 * merged, fittingMerge(wanted));
    throw new InputError({
      ...error.fault,
      code: 'too-many-cells',
      remedy: `Merge the cells, such as ${side} by ${side}, or add a study area.`,
    });
  });
  const { kept, stored } = sites.finish(amounts.occupiedSites);
  const noData = [...new Set([...headers, options].flatMap((one) => one.noData ?? []))].slice(0, 3);
  const summary = [
    `${countOf(files.length, 'raster')} with ${countOf(names.flat().length, 'band')} of ${formatCount(grid.columns)} by ${formatCount(grid.rows)} cells of ${describeCellSize(grid.cellWidth, frame)}, in ${nameOfFrame(frame)}.`,
    values.least === values.most
      ? `Every value above 0 is ${formatNumber(values.most)}.`
      : `Values run from ${formatNumber(values.least)} to ${formatNumber(values.most)}.`,
    noData.length === 0
      ? 'No value is marked as no data.'
      : `No data is ${noData.map((value) => (Number.isFinite(value) ? formatNumber(value) : value)).join(' or ')}.`,
  ].join(' ');
  return {
    kind: 'rasters',
    options: { mergeCells: request.sites ? undefined : merged, noData: options.noData, crs: options.crs },
    siteSource: sites.siteSource,
    summary,
    marks: [],
    notices: [
      ...notices,
      ...values.notices,
      ...naming('empty-ranges', 'With no value above 0 in any site', 'species', amounts.namesInNoSite),
    ],
    sites: stored,
    species: amounts.species(kept),
  };
}
