import {
  extentOfGrid,
  NO_EXTENT,
  unionOf,
  windowOf,
  type CellWindow,
  type Grid,
} from '../../../base/geography/grid';
import { extentOfPaths } from '../../../base/geography/paths';
import { InputError } from '../../../base/input-error';
import { coverCells } from './cover-cells';
import { areaOfRegion, type Region } from './region';
import { copiesMeeting } from './surface';

const MOST_CELLS = 200e6;
/** Slivers between cells whose sides agree but for rounding are no overlap. */
const SLIVER = 1e-6;

/** Which sites each cell of a raster falls in, and what share of the cell each holds. */
export class CellWeights {
  /** The cells that the sites may touch. */
  readonly window: CellWindow;
  /** The area of each site, in cells. */
  readonly sizes: Float64Array;
  /** Whether any site touches the raster. */
  overlaps = false;
  /** The first entry of each cell of the window, counting from 1. Entry s + 1 gives a whole cell to site s alone. */
  private readonly first: Int32Array;
  private readonly entries: { site: number; share: number; next: number }[];

  constructor(regions: readonly Region[], grid: Grid, isDegrees: boolean) {
    const copies = regions.map((region) => copiesMeeting(region, extentOfGrid(grid), isDegrees));
    this.window = windowOf(grid, copies.flat().map(extentOfPaths).reduce(unionOf, NO_EXTENT));
    const count = this.placeOf(this.window.endRow, this.window.firstColumn);
    if (count > MOST_CELLS) {
      const problem = 'More than the limit of 200 million cells of the raster lie under the sites.';
      throw new InputError({
        code: 'raster-too-large',
        problem,
        remedy: 'Resample it to larger cells in your GIS.',
      });
    }
    this.first = new Int32Array(count);
    this.entries = regions.map((_, site) => ({ site, share: 1, next: 0 }));
    this.sizes = Float64Array.from(
      regions,
      (region) => areaOfRegion(region) / grid.cellWidth / grid.cellHeight,
    );
    copies.forEach((some, site) => {
      const add = (cell: number, share: number): void => {
        const place = this.placeOf(Math.floor(cell / grid.columns), cell % grid.columns);
        const next = this.first[place];
        const isWhole = share > 1 - SLIVER;
        this.first[place] =
          isWhole && next === 0 ? site + 1 : this.entries.push({ site, share: isWhole ? 1 : share, next });
        this.overlaps = true;
      };
      for (const copy of some) coverCells(copy, grid, add, SLIVER * Math.min(1, this.sizes[site]));
    });
  }

  private placeOf(row: number, column: number): number {
    const { firstRow, firstColumn, endColumn } = this.window;
    return (row - firstRow) * (endColumn - firstColumn) + column - firstColumn;
  }

  /** Hands the value of a cell of the window to each site that holds some of it. */
  spread(
    row: number,
    column: number,
    value: number,
    add: (site: number, value: number, share: number) => void,
  ): void {
    for (let at = this.first[this.placeOf(row, column)]; at > 0;) {
      const { site, share, next } = this.entries[at - 1];
      add(site, value, share);
      at = next;
    }
  }
}
