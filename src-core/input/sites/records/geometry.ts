import type { GeoKeys } from '../../../base/geography/geo-keys';
import type { Grid } from '../../../base/geography/grid';

export type Point = readonly [x: number, y: number];
/** As in GeoJSON: the outer ring and then any holes, each ending where it starts. */
export type Polygon = readonly (readonly Point[])[];

export interface SiteGeometry {
  /** Where to put a mark or a label. */
  readonly point: Point;
  readonly outline?: readonly Polygon[];
}

/** The raster whose cells were merged into the sites. Results are written back on its grid. */
export interface SourceRaster {
  readonly columns: number;
  readonly rows: number;
  /** How many of its cells lie along the side of a site. */
  readonly merged: number;
  readonly geoKeys?: GeoKeys;
}

/** The regular grid of which the sites are some cells. */
export interface SiteGrid extends Grid {
  /** The cell of each site: its row times `columns`, plus its column. */
  readonly cells: Int32Array;
  readonly raster?: SourceRaster;
}

/** Where sites are, in one system of coordinates. */
export interface SiteMap {
  /** The geometry of each site. */
  readonly geometry: readonly (SiteGeometry | undefined)[];
  /** Whether x and y are longitude and latitude. */
  readonly isDegrees: boolean;
  /** The coordinate system, as `findCoordinateSystem` takes it. Degrees without one are those of WGS 84. */
  readonly projection?: string;
  /** Present if the sites are cells of a regular grid, in the same coordinates. */
  readonly grid?: SiteGrid;
}

/** Named sites with their places. */
export interface PlacedSites {
  readonly names: readonly string[];
  readonly map: SiteMap;
}

export function middleOf(points: readonly Point[]): Point {
  const [x, y] = [0, 1].map((axis) => {
    const low = points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    return low / 2 + points.reduce((most, point) => Math.max(most, point[axis]), low) / 2;
  });
  return [x, y];
}

export const fitsDegrees = (x: number, y: number): boolean =>
  x >= -180.001 && x <= 360 && Math.abs(y) <= 90.001;
