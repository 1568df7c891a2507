import type { CellWindow, Grid } from '../../../base/geography/grid';
import type { Notice } from '../../../base/notice';
import { formatCount } from '../../../base/words/numbers';
import { looseName } from '../../names/loose-name';
import type { EmptyBlocks, Raster } from '../rasters/raster';
import { naming } from '../records/tally';
import { offsetIn } from './common-grid';
import { progressReporter, type GriddingRequest } from './gridding-request';
import type { RasterSites } from './raster-sites';
import { SiteAmounts } from './site-amounts';

type Visit = (row: number, column: number, value: number) => void;

/** Takes the bands of one species. With several, as for its seasons, the largest value of each cell counts. */
class SpeciesBands {
  private readonly cells: number[] = [];
  private readonly values: number[] = [];
  /** Takes the largest values, once every band has been read. */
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
export async function scanRasters(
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
