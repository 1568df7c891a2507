import type { Position } from '../../../base/geography/coordinate-system';
import type { GeoKeys } from '../../../base/geography/geo-keys';
import type { Grid } from '../../../base/geography/grid';
import { extentOfPaths } from '../../../base/geography/paths';

/** As in GeoJSON: the outer ring and then any holes, each ending where it starts. */
export type Polygon = readonly (readonly Position[])[];

export interface SiteGeometry {
  /** Where to put a mark or a label. */
  readonly point: Position;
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

export function middleOf(points: readonly Position[]): Position {
  const { west, south, east, north } = extentOfPaths(points);
  return [west / 2 + east / 2, south / 2 + north / 2];
}

export const fitsDegrees = (x: number, y: number): boolean =>
  x >= -180.001 && x <= 360 && Math.abs(y) <= 90.001;
