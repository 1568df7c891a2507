import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { listed, quoted } from '../../../base/words/quoting';
import { toNumber } from '../../../base/arithmetic/numeral';
import { readCell } from '../../species/cells';
import { CellWeights } from '../overlay/cell-weights';
import { areaOfRegion, type Region } from '../overlay/region';
import type { Frame } from '../overlay/reproject';
import { copiesMeeting, type SiteSurface } from '../overlay/surface';
import type { Raster } from '../rasters/raster';
import type { SiteMap } from '../records/geometry';
import { rankOf } from '../records/headings';
import { propertyNames } from '../shapes/features';
import type { Area } from '../shapes/polygon-files';

/** Stands for the cost of a site that the layer does not reach. */
export const NO_COST = -1;

const isPoint = ({ geometry }: SiteMap, site: number): boolean => geometry[site]?.outline === undefined;

/**
 * For each site: the share that cells above 0 cover or, as costs, the sum of its cells, each by the share of it that
 * the site holds. A point has the cost of its cell. Gives nothing if no site touches the raster.
 */
export function valuesUnderRaster(
  raster: Raster,
  { map, regions, frame }: { map: SiteMap; regions: readonly Region[]; frame: Frame },
  areCosts: boolean,
  onProgress: (done: number) => void,
): { values: number[]; notices: Notice[] } | undefined {
  const weights = new CellWeights(regions, raster.grid, frame.isDegrees);
  if (!weights.overlaps) return undefined;
  const sums = new Float64Array(regions.length);
  const held = new Float64Array(regions.length);
  const add = (site: number, value: number, share: number): void => {
    sums[site] += value * share;
    held[site] += share;
  };
  let hasNegatives = false;
  raster.scan({
    window: weights.window,
    withZeros: areCosts,
    onProgress,
    visit: (_, row, column, value) =>
      value < 0 ? (hasNegatives = true) : weights.spread(row, column, value, add),
  });
  const values = Array.from(held, (cells, site) => {
    if (!areCosts) return cells === 0 ? 0 : Math.min(1, cells / weights.sizes[site]);
    return cells === 0 ? NO_COST : isPoint(map, site) ? sums[site] / cells : sums[site];
  });
  const message = `${quoted(raster.name)} has values below 0, which count as no data.`;
  return { values, notices: hasNegatives ? [{ code: 'negative-cells', message }] : [] };
}

/** The properties that could hold costs, with the one to use first. Throws an `InputError` if that is in doubt. */
export function costProperties(areas: readonly Area[], given: string | undefined): string[] {
  const all = propertyNames(areas);
  const numeric = all.filter((key) =>
    areas.some(({ properties }) => typeof properties.get(key) === 'number'),
  );
  const named = all
    .filter((key) => rankOf(key, 'cost') < Infinity)
    .sort((a, b) => rankOf(a, 'cost') - rankOf(b, 'cost'));
  const chosen = given === undefined ? named.at(0) : all.find((key) => key === given);
  if (chosen !== undefined) return [...new Set([chosen, ...named, ...numeric])];
  throw new InputError({
    code: 'no-cost-property',
    problem: `The polygons have no property ${quoted(given ?? 'cost')}. They have ${listed(all, quoted, 8) || 'none at all'}.`,
    remedy: 'Say which property holds the cost of each polygon, or call it "cost".',
  });
}

/** Adds the cost of each polygon to the sites under it, each by the share of the polygon that it holds. */
export function addPolygonCosts(
  costs: number[],
  areas: readonly Area[],
  property: string,
  map: SiteMap,
  surface: SiteSurface,
): void {
  for (const area of areas) {
    const written = readCell('cost', area.properties.get(property) ?? '');
    if (written === undefined) continue;
    const region = area.region(surface.isDegrees);
    for (const copy of copiesMeeting(region, surface.extent, surface.isDegrees)) {
      surface.cover(copy, (site, share) => {
        const held = isPoint(map, site)
          ? share
          : (share * surface.outlineOf(site).area) / areaOfRegion(region);
        if (Math.max(held, share) > 1e-6) costs[site] = Math.max(0, costs[site]) + toNumber(written) * held;
      });
    }
  }
}
