import { scaleLinear } from 'd3-scale';
import { feature, mesh } from 'topojson-client';
import { wrapLongitude } from '../../base/geography/antimeridian';
import { loadAtlas, ringsOfFeature } from '../../base/geography/natural-earth';
import { formatNumber } from '../../base/words/numbers';
import { paddedWithin } from '../layout/geometry';
import { traceOf, type Path, type Trace } from './paths';
import { projectLine, projectPath } from './project-lines';
import type { Projection } from './projection';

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

/** Data that span fewer degrees than this get the finest outlines. */
const SMALL_REGION = 8;
/** The finest outlines are kept this many degrees around the data. */
const SURROUNDINGS = 35;

function degreesText(value: number, [below, above]: string): string {
  const size = Number(Math.abs(value).toFixed(6));
  return `${size}°${size === 0 || size === 180 ? '' : value < 0 ? below : above}`;
}

function graticuleOf(projection: Projection): GridLine[] {
  const { kind, extent, domain, meridian } = projection;
  const size = Math.max(extent.right - extent.left, extent.bottom - extent.top) || 1;
  const [first, second] = scaleLinear().domain([0, size]).ticks(4);
  const step = kind === 'plane' || size < 70 ? second - first : 30;
  const { left, top, right, bottom } = paddedWithin(domain, extent, 4 * size);
  const lines: GridLine[] = [];
  const add = (path: Path, isUpright: boolean, value: number): void => {
    const label =
      kind === 'plane' ? formatNumber(value, 9) : degreesText(wrapLongitude(value), isUpright ? 'WE' : 'SN');
    lines.push({ ...traceOf(projectPath(projection, path, false)), isUpright, label });
  };
  const multiples = (low: number, high: number): number[] =>
    Array.from({ length: Math.ceil((high - low) / step) }, (_, i) => (Math.ceil(low / step) + i) * step);
  for (const x of multiples(left + meridian, right + meridian))
    add([x - meridian, top, x - meridian, bottom], true, x);
  for (const y of multiples(top, bottom)) if (y < bottom) add([left, y, right, y], false, y);
  return lines;
}

/** Natural Earth's outlines are large, so they are loaded only for sites with a known place on the Earth. */
export async function loadBackdrop(projection: Projection): Promise<Backdrop> {
  const graticule = graticuleOf(projection);
  const { kind, extent } = projection;
  if (kind === 'plane') return { land: [], coasts: [], borders: [], graticule };
  const isSmall = Math.max(extent.right - extent.left, extent.bottom - extent.top) < SMALL_REGION;
  const atlas = await loadAtlas(isSmall ? '10m' : '50m');
  const { left, top, right, bottom } = projection.domain;
  const domain = isSmall
    ? paddedWithin(projection.domain, extent, 2 * SURROUNDINGS, SURROUNDINGS)
    : projection.domain;
  const traces = (lines: number[][][], isRing: boolean): Trace[] =>
    lines.flatMap((line) => projectLine(projection, line, isRing, domain)).map(traceOf);
  const rings = feature(atlas, atlas.objects.land).features.flatMap(ringsOfFeature);
  const globe = projectPath(projection, [left, top, right, top, right, bottom, left, bottom], true);
  return {
    globe: kind === 'world' ? traceOf(globe) : undefined,
    land: traces(rings, true),
    coasts: traces(rings, false),
    borders: traces(mesh(atlas, atlas.objects.countries, (a, b) => a !== b).coordinates, false),
    graticule,
  };
}
