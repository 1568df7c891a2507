import Flatbush from 'flatbush';
import {
  extentOfCell,
  extentOfGrid,
  meets,
  NO_EXTENT,
  padded,
  unionOf,
  type Extent,
  type Grid,
} from '../../../base/geography/grid';
import { extentOfPaths } from '../../../base/geography/paths';
import type { SiteMap } from '../records/geometry';
import { coverCells, LEAST_SHARE } from './cover-cells';
import { distinctShare, EdgeIndex } from './edge-index';
import { movedEast, regionOfExtent, type Region } from './region';
import { frameOfMap, regionOfPolygons, reproject, transformationOf, type Frame } from './reproject';

/** Numbered sites in one frame, over which regions can be laid. */
export interface SiteSurface {
  readonly extent: Extent;
  readonly isDegrees: boolean;
  /** Visits each site that the region overlaps, with the share of the site that it covers. */
  cover(region: Region, visit: (site: number, share: number) => void): void;
  outlineOf(site: number): EdgeIndex;
  sitesAt(x: number, y: number): number[];
}

/** A site with no outline is taken for a square this far around its point: about 10 cm in degrees, and in metres. */
const AROUND_POINT = { degrees: 1e-6, plain: 0.1 };

export function gridSurface(grid: Grid, isDegrees: boolean): Omit<SiteSurface, 'sitesAt'> {
  return {
    extent: extentOfGrid(grid),
    isDegrees,
    cover: (region, visit) => coverCells(region, grid, visit),
    outlineOf: (cell) => new EdgeIndex(regionOfExtent(extentOfCell(grid, cell))),
  };
}

export function polygonSurface(regions: readonly Region[], isDegrees: boolean): SiteSurface {
  const extents = regions.map(extentOfPaths);
  const placed = [...regions.keys()].filter((site) => regions[site].length > 0);
  const index = placed.length === 0 ? undefined : new Flatbush(placed.length);
  for (const site of placed)
    index?.add(extents[site].west, extents[site].south, extents[site].east, extents[site].north);
  index?.finish();
  const outlines = new Array<EdgeIndex | undefined>(regions.length);
  const outlineOf = (site: number): EdgeIndex => (outlines[site] ??= new EdgeIndex(regions[site]));
  const near = ({ west, south, east, north }: Extent): number[] =>
    index?.search(west, south, east, north).map((place) => placed[place]) ?? [];
  return {
    extent: extents.reduce(unionOf, NO_EXTENT),
    isDegrees,
    outlineOf,
    cover(region, visit) {
      let outline: EdgeIndex | undefined;
      for (const site of near(extentOfPaths(region))) {
        const share = (outline ??= new EdgeIndex(region)).sharedArea(outlineOf(site)) / outlineOf(site).area;
        if (share > LEAST_SHARE && share < Infinity) visit(site, share > 1 - LEAST_SHARE ? 1 : share);
      }
    },
    sitesAt: (x, y) =>
      turnsOf(isDegrees).flatMap((turn) =>
        near({ west: x + turn, south: y, east: x + turn, north: y }).filter((site) =>
          outlineOf(site).encloses(x + turn, y),
        ),
      ),
  };
}

/** The steps in x that lead to the same place. */
export const turnsOf = (isDegrees: boolean): number[] => (isDegrees ? [0, -360, 360] : [0]);

/** The copies of a region that meet an extent. In degrees, the two may count their longitudes from different ends. */
export function copiesMeeting(region: Region, extent: Extent, isDegrees: boolean): Region[] {
  const own = extentOfPaths(region);
  return turnsOf(isDegrees)
    .filter((turn) => meets({ ...own, west: own.west + turn, east: own.east + turn }, extent))
    .map((turn) => movedEast(region, turn));
}

/** The share of each site that any of these regions covers. Ground that several cover counts once. */
export function coverOf(
  regions: Iterable<Region>,
  surface: Omit<SiteSurface, 'sitesAt'>,
): Map<number, number> {
  const shares = new Map<number, number>();
  /** For each site that is partly covered: the regions that do so, and the most that one covers. */
  const partial = new Map<number, { parts: Region[]; most: number }>();
  for (const region of regions) {
    for (const copy of copiesMeeting(region, surface.extent, surface.isDegrees)) {
      surface.cover(copy, (site, share) => {
        const before = shares.get(site);
        const found = before === undefined ? undefined : partial.get(site);
        if (share === 1) {
          shares.set(site, 1);
          if (found) partial.delete(site);
        } else if (before === undefined || found) {
          shares.set(site, (before ?? 0) + share);
          partial.set(site, {
            parts: [...(found?.parts ?? []), copy],
            most: Math.max(found?.most ?? 0, share),
          });
        }
      });
    }
  }
  const outlines = new Map<Region, EdgeIndex>();
  const outlineOf = (region: Region): EdgeIndex => {
    const outline = outlines.get(region) ?? new EdgeIndex(region);
    outlines.set(region, outline);
    return outline;
  };
  for (const [site, { parts, most }] of partial) {
    if (parts.length === 1) continue;
    const distinct = (shares.get(site) ?? 0) * distinctShare(surface.outlineOf(site), parts.map(outlineOf));
    shares.set(site, Math.min(1, Math.max(most, distinct)));
  }
  return shares;
}

/** The ground of each site of a map, in a frame. It is empty for a site with no place there. */
export async function regionsOfSites(map: SiteMap, frame?: Frame): Promise<Region[]> {
  const own = await frameOfMap(map);
  const there = frame && transformationOf(own, frame);
  const back = frame && transformationOf(frame, own);
  const margin = map.isDegrees ? AROUND_POINT.degrees : AROUND_POINT.plain;
  return map.geometry.map((place) => {
    if (place === undefined) return [];
    const [x, y] = place.point;
    const region = place.outline
      ? regionOfPolygons(place.outline, map.isDegrees)
      : regionOfExtent(padded({ west: x, south: y, east: x, north: y }, margin));
    if (!frame || !there || !back) return region;
    // Far beyond its zone a projection gives nonsense, which does not lead back.
    const [, returnedY] = back(there(place.point));
    return Math.abs(returnedY - y) < 1000 * margin ? reproject(region, own, frame) : [];
  });
}

/** The sites of a map, in a frame. */
export async function surfaceOfSites(map: SiteMap, frame: Frame): Promise<SiteSurface> {
  return polygonSurface(await regionsOfSites(map, frame), frame.isDegrees);
}
