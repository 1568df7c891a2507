import {
  extentOfCell,
  gridOver,
  intersectionOf,
  KILOMETRES_TO_A_DEGREE,
  MAX_GRID_CELLS,
  padded,
  type Extent,
  type Grid,
} from '../../../base/geography/grid';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import type { GriddingOptions } from '../../../model/gridding-options';
import { equalAreaFrame, namesByCentre, requireKnownFrame } from '../overlay/equal-area';
import { clipRegion, type Region } from '../overlay/region';
import { DEGREES, reproject, reprojectExtent, type Frame } from '../overlay/reproject';
import { gridSurface, surfaceOfSites, type SiteSurface } from '../overlay/surface';
import { geometryOfCell } from '../records/cell-geometry';
import { checkGridSize, cornerName, describeGrid, roundCellSize } from '../records/grid';
import type { PlacedSites } from '../records/geometry';
import { storeSites, type StoredSites } from './gridded-file';
import { withinBounds, type Bounds } from './gridding-request';

/** The sites over which ranges are laid. */
export interface RangeSites {
  readonly surface: Omit<SiteSurface, 'sitesAt'>;
  readonly siteSource: string;
  readonly options: Pick<GriddingOptions, 'grid' | 'gridUnit'>;
  /** A region of the ranges' frame in that of the surface. */
  place(region: Region): Region;
  /** The sites to keep, given those that hold a species, and how they are stored. */
  finish(occupied: Int32Array): { kept: Iterable<number>; stored: StoredSites; notices: Notice[] };
}

const CELLS_ACROSS = 50;
const GLOBE: Extent = { west: -180, south: -90, east: 180 - 1e-9, north: 90 - 1e-9 };

const spanOf = ({ west, south, east, north }: Extent): number => Math.max(east - west, north - south);

function checkedGrid(extent: Extent, size: number): Grid {
  const grid = gridOver(extent, size);
  if (grid.columns * grid.rows <= MAX_GRID_CELLS) return grid;
  throw new InputError({
    code: 'grid-too-fine',
    problem: 'Cells of this size are too small for ranges so wide.',
    remedy: 'Use larger cells, or add a study area.',
  });
}

/** Square cells in the ranges' own coordinates, named as those of point records are. */
function cellsInOwnUnits(data: Extent, frame: Frame, size: number, bounds: Bounds | undefined): RangeSites {
  const { isDegrees } = frame;
  checkGridSize(size, isDegrees);
  const wanted = withinBounds(data, frame, bounds);
  const wraps = wanted.west < -180.001 || wanted.east > 180.001;
  const grid = checkedGrid(
    isDegrees ? intersectionOf(wraps ? { ...wanted, west: -180, east: 180 } : wanted, GLOBE) : wanted,
    size,
  );
  return {
    surface: gridSurface(grid, isDegrees),
    siteSource: 'from range polygons on a grid',
    options: { grid: size },
    place: (region) => region,
    finish(cells) {
      const indexOf = (coordinate: number): number => Math.round(coordinate / size);
      const names = Array.from(cells, (cell) => {
        const { west, south } = extentOfCell(grid, cell);
        return cornerName(indexOf(west), indexOf(south), size, isDegrees);
      });
      const notices = [describeGrid('ranges', cells.length, { grid: size }, isDegrees)];
      return { kept: cells, stored: storeSites(names, { ...frame, grid: { ...grid, cells } }), notices };
    },
  };
}

async function cellsOfEqualArea(
  data: Extent,
  frame: Frame,
  given: number | undefined,
  bounds: Bounds | undefined,
): Promise<RangeSites> {
  requireKnownFrame(frame);
  const wanted = withinBounds(data, frame, bounds);
  const degrees = reprojectExtent(wanted, frame, DEGREES);
  const kilometres = given ?? roundCellSize((spanOf(degrees) * KILOMETRES_TO_A_DEGREE) / CELLS_ACROSS);
  const target = await equalAreaFrame(degrees);
  const size = 1000 * kilometres;
  const projected = reprojectExtent(wanted, frame, target);
  const grid = checkedGrid(padded(projected, spanOf(projected) / 100), size);
  // Far from its centre a projection tears a range, so only the part near the study area is projected.
  const reach = (3 * kilometres) / KILOMETRES_TO_A_DEGREE;
  const poleward = Math.min(89, Math.max(-wanted.south, wanted.north));
  const near = padded(wanted, reach / Math.cos((poleward * Math.PI) / 180), reach);
  const options = { grid: kilometres, gridUnit: 'km' } as const;
  return {
    surface: gridSurface(grid, false),
    siteSource: 'from range polygons on a grid of equal areas',
    options,
    place: (region) =>
      reproject(bounds && frame.isDegrees ? clipRegion(region, near) : region, frame, target),
    finish(cells) {
      const names = namesByCentre(
        Array.from(cells, (cell) => geometryOfCell(extentOfCell(grid, cell), false).point),
        target,
      );
      const notices = [describeGrid('ranges', cells.length, options, false)];
      return { kept: cells, stored: storeSites(names, { ...target, grid: { ...grid, cells } }), notices };
    },
  };
}

/** The cells for ranges that span `data`. With no size given, they are of equal area wherever that can be. */
export async function cellsForRanges(
  data: Extent,
  frame: Frame,
  { grid, gridUnit, inOwnUnits }: GriddingOptions,
  bounds: Bounds | undefined,
): Promise<RangeSites> {
  if (gridUnit === 'km' || (grid === undefined && !inOwnUnits && frame.system))
    return cellsOfEqualArea(data, frame, grid, bounds);
  return cellsInOwnUnits(data, frame, grid ?? roundCellSize(spanOf(data) / CELLS_ACROSS), bounds);
}

export async function polygonsForRanges({ names, map }: PlacedSites, frame: Frame): Promise<RangeSites> {
  return {
    surface: await surfaceOfSites(map, frame),
    siteSource: 'from polygons laid over range polygons',
    options: {},
    place: (region) => region,
    finish: () => ({ kept: names.keys(), stored: { names }, notices: [] }),
  };
}
