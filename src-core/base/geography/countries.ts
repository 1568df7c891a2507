import Flatbush from 'flatbush';
import { feature } from 'topojson-client';
import { append } from '../groups';
import { wrapLongitude } from './antimeridian';
import type { CoordinateSystem, Position } from './coordinate-system';
import { fullCountryName, loadAtlas, ringsOfFeature, type Atlas } from './natural-earth';
import { systemOfMap, type MapCoordinates } from './system-of-map';

interface Place {
  readonly point: Position;
  readonly outline?: readonly (readonly (readonly Position[])[])[];
}

/** A straight piece of a country's coast or border, from its western end to its eastern. */
interface Segment {
  readonly country: string;
  readonly west: Position;
  readonly east: Position;
}

/** A site at sea belongs to a coast within this many degrees of its outline, as the coasts are coarse. */
const OFFSHORE = 0.25;
const STRIPS_PER_DEGREE = 10;

const stripOf = (longitude: number): number => Math.floor(longitude * STRIPS_PER_DEGREE);

/** A segment that crosses 180° is listed on both sides. */
function segmentsOf(atlas: Atlas): Segment[] {
  const segments: Segment[] = [];
  for (const one of feature(atlas, atlas.objects.countries).features) {
    const country = fullCountryName(one.properties.name);
    const add = (a: Position, b: Position): unknown =>
      segments.push(a[0] < b[0] ? { country, west: a, east: b } : { country, west: b, east: a });
    for (const ring of ringsOfFeature(one)) {
      for (let i = 1; i < ring.length; i++) {
        const [fromX, fromY] = ring[i - 1];
        const [toX, toY] = ring[i];
        const turn = 360 * Math.round((toX - fromX) / 360);
        add([fromX, fromY], [toX - turn, toY]);
        if (turn !== 0) add([fromX + turn, fromY], [toX, toY]);
      }
    }
  }
  return segments;
}

class CountryIndex {
  /** The segments that pass through each narrow strip of longitude. */
  private readonly strips = new Map<number, Segment[]>();
  private readonly boxes: Flatbush;

  constructor(private readonly segments: readonly Segment[]) {
    this.boxes = new Flatbush(segments.length);
    for (const segment of segments) {
      const { west, east } = segment;
      this.boxes.add(west[0], Math.min(west[1], east[1]), east[0], Math.max(west[1], east[1]));
      for (let strip = stripOf(west[0]); strip <= stripOf(east[0]); strip++)
        append(this.strips, strip, segment);
    }
    this.boxes.finish();
  }

  /** A position is in the country whose outline the way to the North Pole crosses an odd number of times. */
  containing([x, y]: Position): string | undefined {
    const odd = new Set<string>();
    for (const { country, west, east } of this.strips.get(stripOf(x)) ?? []) {
      if (x < west[0] || x >= east[0]) continue;
      const crossing = west[1] + ((east[1] - west[1]) * (x - west[0])) / (east[0] - west[0]);
      if (crossing > y && !odd.delete(country)) odd.add(country);
    }
    return [...odd][0];
  }

  nearest([x, y]: Position, degrees: number): string | undefined {
    return this.segments[this.boxes.neighbors(x, y, 1, degrees)[0]]?.country;
  }
}

let loading: Promise<CountryIndex> | undefined;

/** How many degrees a site's outline reaches from its middle. */
function reachOf({ outline = [] }: Place, [x, y]: Position, system: CoordinateSystem): number {
  let reach = 0;
  for (const [east, north] of outline.flatMap(([shell]) => shell.map(system.toWgs84)))
    reach = Math.max(reach, Math.hypot(wrapLongitude(east - x), north - y) || 0);
  return reach;
}

/**
 * The country of each site, by Natural Earth at 1:50 million: that of its middle or, if that is at sea, of the nearest
 * coast within its reach. A site on the open sea has none, nor has any site if the coordinate system is unknown.
 */
export async function countriesOf(
  map: MapCoordinates & { readonly geometry: readonly (Place | undefined)[] },
): Promise<(string | undefined)[]> {
  const system = await systemOfMap(map);
  if (system === undefined) return map.geometry.map(() => undefined);
  const index = await (loading ??= loadAtlas('50m').then((atlas) => new CountryIndex(segmentsOf(atlas))));
  return map.geometry.map((place) => {
    if (place === undefined) return undefined;
    const [longitude, latitude] = system.toWgs84(place.point);
    if (Number.isNaN(longitude)) return undefined;
    const middle: Position = [wrapLongitude(longitude), latitude];
    return index.containing(middle) ?? index.nearest(middle, reachOf(place, middle, system) + OFFSHORE);
  });
}
