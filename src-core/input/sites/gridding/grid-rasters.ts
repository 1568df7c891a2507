import { extentOfGrid, type CellWindow, type Grid } from '../../../base/geography/grid';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { formatCount, formatNumber } from '../../../base/words/numbers';
import { quoted } from '../../../base/words/quoting';
import { countOf } from '../../../base/words/words';
import { looseName } from '../../names/loose-name';
import type { LargeFile } from '../../text/large-files';
import { isRaster } from '../rasters/is-raster';
import { rasterOpener } from '../rasters/open-raster';
import type { EmptyBlocks, Raster, RasterHeader } from '../rasters/raster';
import { naming } from '../records/tally';
import { commonGrid, offsetIn } from './common-grid';
import { describeCellSize, frameOfFile, nameOfFrame } from './file-frame';
import type { GriddedOccurrences } from './gridded-file';
import { progressReporter, type GriddingRequest } from './gridding-request';
import {
  fittingMerge,
  mergedCells,
  polygonsOverRaster,
  windowWithin,
  type RasterSites,
} from './raster-sites';
import { SiteAmounts } from './site-amounts';
import { speciesOfBands } from './species-names';

type Visit = (row: number, column: number, value: number) => void;

/** Takes the bands of one species. With several, as for its seasons, the largest value of each cell counts. */
class SpeciesBands {
  private readonly cells: number[] = [];
  private readonly values: number[] = [];
  private direct: Visit | undefined;
  bandsLeft = 0;

  constructor(
    readonly name: string,
    private readonly columns: number,
    private readonly begin: (name: string) => Visit,
  ) {}

  /** The function that takes the cells of its next band. */
  openBand(isOnlyBand: boolean): Visit {
    if (isOnlyBand) return this.begin(this.name);
    this.direct ??= this.begin(this.name);
    return (row, column, value) => {
      this.cells.push(row * this.columns + column);
      this.values.push(value);
    };
  }

  /** `scratch` gives a zeroed number for each cell, and is left so. */
  closeBand(scratch: () => Float64Array): void {
    if (--this.bandsLeft > 0 || this.direct === undefined) return;
    const largest = scratch();
    this.cells.forEach((cell, i) => (largest[cell] = Math.max(largest[cell], this.values[i])));
    for (const cell of this.cells.splice(0)) {
      if (largest[cell] > 0) this.direct(Math.floor(cell / this.columns), cell % this.columns, largest[cell]);
      largest[cell] = 0;
    }
    this.values.length = 0;
    this.direct = undefined;
  }
}

function windowIn(part: Grid, offset: { row: number; column: number }, window: CellWindow): CellWindow {
  return {
    firstRow: Math.max(0, window.firstRow - offset.row),
    endRow: Math.min(part.rows, window.endRow - offset.row),
    firstColumn: Math.max(0, window.firstColumn - offset.column),
    endColumn: Math.min(part.columns, window.endColumn - offset.column),
  };
}

interface Rasters {
  readonly grid: Grid;
  /** The species of each band of each raster. */
  readonly names: readonly (readonly string[])[];
  open(index: number): Promise<Raster>;
}

/** Reads the rasters one after another, and says what values they hold. */
async function scanRasters(
  { grid, names, open }: Rasters,
  sites: RasterSites,
  amounts: SiteAmounts,
  { options, watch }: GriddingRequest,
): Promise<{ least: number; most: number; notices: Notice[] }> {
  const begin = (name: string): Visit => {
    const add = amounts.begin(name);
    return (row, column, value) => sites.spread(row, column, value, add);
  };
  const known = new Map<string, SpeciesBands>();
  const species = names.map((bands) =>
    bands.map((name) => {
      const one = known.get(looseName(name)) ?? new SpeciesBands(name, grid.columns, begin);
      known.set(looseName(name), one);
      one.bandsLeft++;
      return one;
    }),
  );
  const seasonal = new Set([...known.values()].filter(({ bandsLeft }) => bandsLeft > 1));
  const report = progressReporter(watch);
  const emptyBlocks: EmptyBlocks = new Map();
  const withNegatives = new Set<string>();
  const range = Float64Array.of(Infinity, 0);
  let scratch: Float64Array | undefined;
  for (const [index, bands] of species.entries()) {
    const raster = await open(index);
    const offset = offsetIn(grid, raster.grid);
    const visits = bands.map((one) => one.openBand(!seasonal.has(one)));
    const text = (): string =>
      `Reading ${raster.name}${species.length > 1 ? `, ${formatCount(index + 1)} of ${formatCount(species.length)}` : ''}`;
    raster.scan({
      window: windowIn(raster.grid, offset, sites.window),
      noData: options.noData,
      emptyBlocks,
      onProgress: (done) => report((index + done) / species.length, text),
      visit(band, row, column, value) {
        if (value < 0) return void withNegatives.add(raster.name);
        if (value < range[0]) range[0] = value;
        if (value > range[1]) range[1] = value;
        visits[band](row + offset.row, column + offset.column, value);
      },
    });
    for (const one of bands) one.closeBand(() => (scratch ??= new Float64Array(grid.columns * grid.rows)));
  }
  const notices = [
    ...naming('negative-cells', 'Holding values below 0, which count as absence', 'raster', [
      ...withNegatives,
    ]),
    ...naming(
      'several-bands',
      'In several bands or files, whose largest value counts',
      'species',
      [...seasonal].map(({ name }) => name),
    ),
  ];
  return { least: range[0], most: range[1], notices };
}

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
