import { scaleLinear } from 'd3-scale';
import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, MultiPolygon, Polygon, Topology } from 'topojson-specification';
import { formatNumber } from '../../base/words/numbers';
import type { Box } from '../layout/geometry';
import { boxOfPaths, type Path } from './paths';
import { projectLine, projectPath, wrapped, type Projection } from './projection';

export interface Trace {
  readonly path: Path;
  readonly box: Box;
}

export interface GridLine extends Trace {
  /** A meridian, or a line of equal x. */
  readonly isUpright: boolean;
  readonly label: string;
}

/** What lies under the sites. */
export interface Backdrop {
  /** The outline of the globe, on a map of the world. */
  readonly globe?: Trace;
  readonly land: readonly Trace[];
  readonly coasts: readonly Trace[];
  readonly borders: readonly Trace[];
  readonly graticule: readonly GridLine[];
}

type Atlas = Topology<Record<'land' | 'countries', GeometryCollection>>;

/** Data that span fewer degrees than this get the finest outlines. */
const SMALL_REGION = 8;
/** The finest outlines are kept this many degrees around the data. */
const SURROUNDINGS = 35;

const traceOf = (path: Path): Trace => ({ path, box: boxOfPaths([path]) });

function degreesText(value: number, [below, above]: string): string {
  const size = Number(Math.abs(value).toFixed(6));
  return `${size}°${size === 0 || size === 180 ? '' : value < 0 ? below : above}`;
}

function graticuleOf(projection: Projection): GridLine[] {
  const { kind, extent, domain, meridian } = projection;
  const size = Math.max(extent.right - extent.left, extent.bottom - extent.top) || 1;
  const [first, second] = scaleLinear().domain([0, size]).ticks(4);
  const step = kind === 'plane' || size < 70 ? second - first : 30;
  const [left, right] = [
    Math.max(domain.left, extent.left - 4 * size),
    Math.min(domain.right, extent.right + 4 * size),
  ];
  const [top, bottom] = [
    Math.max(domain.top, extent.top - 4 * size),
    Math.min(domain.bottom, extent.bottom + 4 * size),
  ];
  const lines: GridLine[] = [];
  const add = (path: Path, isUpright: boolean, value: number): void => {
    const label =
      kind === 'plane' ? formatNumber(value, 9) : degreesText(wrapped(value), isUpright ? 'WE' : 'SN');
    lines.push({ ...traceOf(projectPath(projection, path, false)), isUpright, label });
  };
  const multiples = (low: number, high: number): number[] =>
    Array.from({ length: Math.ceil((high - low) / step) }, (_, i) => (Math.ceil(low / step) + i) * step);
  for (const x of multiples(left + meridian, right + meridian))
    add([x - meridian, top, x - meridian, bottom], true, x);
  for (const y of multiples(top, bottom)) if (y < bottom) add([left, y, right, y], false, y);
  return lines;
}

/** Natural Earth's outlines are large, so they are loaded only for a map in degrees. */
export async function loadBackdrop(projection: Projection): Promise<Backdrop> {
  const graticule = graticuleOf(projection);
  const { kind, extent } = projection;
  if (kind === 'plane') return { land: [], coasts: [], borders: [], graticule };
  const isSmall = Math.max(extent.right - extent.left, extent.bottom - extent.top) < SMALL_REGION;
  const file = await (isSmall
    ? import('world-atlas/countries-10m.json?raw')
    : import('world-atlas/countries-50m.json?raw'));
  const atlas = JSON.parse(file.default) as Atlas;
  const [top, bottom] = [extent.top - SURROUNDINGS, extent.bottom + SURROUNDINGS];
  const domain = isSmall
    ? { left: -2 * SURROUNDINGS, top, right: 2 * SURROUNDINGS, bottom }
    : projection.domain;
  const traces = (lines: number[][][], isRing: boolean): Trace[] =>
    lines.flatMap((line) => projectLine(projection, line, isRing, domain)).map(traceOf);
  const rings = (atlas.objects.land.geometries as (Polygon | MultiPolygon)[]).flatMap((part) => {
    const { geometry } = feature(atlas, part) as GeoJSON.Feature<GeoJSON.Polygon | GeoJSON.MultiPolygon>;
    return geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat();
  });
  const globe = projectPath(projection, [-180, -90, 180, -90, 180, 90, -180, 90], true);
  return {
    globe: kind === 'world' ? traceOf(globe) : undefined,
    land: traces(rings, true),
    coasts: traces(rings, false),
    borders: traces(mesh(atlas, atlas.objects.countries, (a, b) => a !== b).coordinates, false),
    graticule,
  };
}
