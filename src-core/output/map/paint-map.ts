import { encloses } from '../../base/geography/paths';
import { plain } from '../figure/shapes';
import { fromPixel, visibleBox } from '../layout/geometry';
import type { MapChoice } from './map-choice';
import { blankColour, classColours, NO_CLASS, type ColourScale, type MapPalette } from './map-colours';
import { isDot, placesNear, type SitePlace } from './map-scene';
import { clipPath, type Path } from './paths';
import type { Pen } from './pen';

export interface Shading {
  readonly scale: ColourScale;
  readonly excluded: readonly number[];
  /** If given, its chosen sites and its reserves have colours of their own. */
  readonly plan?: MapChoice;
  /** If given, only these sites keep their colour. */
  readonly lit?: ReadonlySet<number>;
}

/** Each line of the graticule is named where it meets the top or the left edge, unless sites lie there. */
function labelGraticule(pen: Pen, { muted }: MapPalette): void {
  const box = visibleBox(pen.view);
  const taken: number[][] = [[], []];
  const room = 6 * Math.max(...pen.scene.graticule.map(({ label }) => label.length));
  const isCovered = (pixelX: number, pixelY: number): boolean => {
    const { x, y } = fromPixel(pen.view, { x: pixelX, y: pixelY });
    const near = placesNear(pen.scene, x, y, (pen.radius + 3) / pen.view.scale);
    return near.some((place) => isDot(place) || encloses(place.rings, x, y));
  };
  for (const { path, isUpright, label, box: own } of pen.scene.graticule) {
    const ends = clipPath(path, false, box, own).flatMap((piece) => [piece.slice(0, 2), piece.slice(-2)]);
    const pixels = ends.map(([x, y]) => [pen.x(x), pen.y(y)]);
    const along = isUpright ? 0 : 1;
    const at = pixels.find((end) => end[1 - along] < 0.5)?.[along];
    const last = (isUpright ? pen.view.width : pen.view.height) - 40;
    if (at === undefined || at < 28 || at > last) continue;
    if (taken[along].some((other) => Math.abs(other - at) < (isUpright ? room + 8 : 22))) continue;
    const x = isUpright ? at + 3 : 4;
    const y = isUpright ? 9 : at - 7;
    if ([0, 6 * label.length].some((right) => isCovered(x + right, y))) continue;
    taken[along].push(at);
    pen.surface.text({ x, y, parts: plain(label), colour: muted, size: 9.5 });
  }
}

const crossAt = (x: number, y: number, arm: number): Path[] =>
  [1, -1].map((sign) => [x - arm, y - sign * arm, x + arm, y + sign * arm]);

/** The sites in view in runs of one colour. They keep their order unless they are even, and cannot hide each other. */
function runsOf(pen: Pen, colourOf: readonly string[]): SitePlace[][] {
  const runs: SitePlace[][] = [];
  const openRuns = new Map<string, SitePlace[]>();
  for (const place of pen.allInView()) {
    const colour = colourOf[place.site];
    if (openRuns.get(colour)?.push(place)) continue;
    if (!pen.scene.isEven) openRuns.clear();
    runs.push([place]);
    openRuns.set(colour, runs[runs.length - 1]);
  }
  return runs;
}

/** The colour of each site. */
function siteColours({ scale, excluded, plan, lit }: Shading, palette: MapPalette): string[] {
  const blank = blankColour(palette);
  const ofClass = classColours(scale, palette);
  const colours = Array.from(scale.classOf, (one) => (one === NO_CLASS ? blank : ofClass[one]));
  for (const site of excluded) colours[site] = palette.excluded;
  for (const site of plan?.chosen ?? []) colours[site] = palette.planned;
  for (const site of plan?.reserves ?? []) colours[site] = palette.reserveFill;
  return lit === undefined ? colours : colours.map((colour, site) => (lit.has(site) ? colour : blank));
}

/** The land, and each site in the colour of its value. */
export function paintMap(pen: Pen, shading: Shading, palette: MapPalette): void {
  const { scene, view, surface } = pen;
  const isAtSea = scene.projection.kind === 'region';
  surface.use({ fill: isAtSea ? palette.sea : scene.globe ? palette.surface : palette.land });
  surface.paths([[0, 0, view.width, 0, view.width, view.height, 0, view.height]], true);
  if (scene.globe) pen.traces([scene.globe], true, { fill: palette.sea, stroke: palette.coast, width: 0.5 });
  pen.traces(scene.land, true, { fill: palette.land });
  pen.traces(scene.graticule, false, { stroke: palette.graticule, width: 0.6 });

  const colours = siteColours(shading, palette);
  for (const run of runsOf(pen, colours)) {
    const fill = colours[run[0].site];
    const size = pen.radiusOf(run[0]);
    // A pale dot needs a rim, and small cells would show the land through their seams.
    const rim = isDot(run[0]) || scene.drawn.length < 60 ? palette.coast : palette.land;
    pen.fill(run, size < 4 ? { fill, stroke: fill, width: 0.5 } : { fill, stroke: rim, width: 0.5 });
  }
  pen.traces(scene.borders, false, { stroke: palette.border, width: 0.6, opacity: 0.75 });
  pen.traces(scene.coasts, false, { stroke: palette.coast, width: 0.7 });
  surface.use({ stroke: palette.muted, width: 1 });
  for (const place of pen.inView(shading.excluded)) {
    const arm = Math.min(4, 0.55 * pen.radiusOf(place));
    if (arm >= 1) surface.paths(crossAt(pen.x(place.x), pen.y(place.y), arm), false);
  }
  labelGraticule(pen, palette);
}
