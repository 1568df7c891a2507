import { mix } from '../figure/palette';
import { plain } from '../figure/shapes';
import { visibleBox } from '../layout/geometry';
import { classColours, type ColourScale, type MapPalette } from './map-colours';
import type { SitePlace } from './map-scene';
import { clipPath, encloses, type Path } from './paths';
import { Pen } from './pen';

export interface Shading {
  readonly scale: ColourScale;
  readonly excluded: readonly number[];
  /** If given, only these sites keep their colour. */
  readonly lit?: ReadonlySet<number>;
}

/** Each line of the graticule is named where it meets the top or the left edge, unless sites lie there. */
function labelGraticule(pen: Pen, { muted }: MapPalette): void {
  const box = visibleBox(pen.view);
  const taken: number[][] = [[], []];
  const room = 6 * Math.max(...pen.scene.graticule.map(({ label }) => label.length));
  const atEdge = pen.scene.drawn.filter(({ box }) => pen.x(box.left) < room + 4 || pen.y(box.top) < 16);
  const isCovered = (x: number, y: number): boolean =>
    atEdge.some(
      ({ x: siteX, y: siteY, rings }) =>
        Math.hypot(pen.x(siteX) - x, pen.y(siteY) - y) < (rings.length > 0 ? 0 : pen.radius + 3) ||
        encloses(rings, box.left + x / pen.view.scale, box.top + y / pen.view.scale),
    );
  for (const { path, isUpright, label, box: own } of pen.scene.graticule) {
    const ends = clipPath(path, false, box, own).flatMap((piece) => [piece.slice(0, 2), piece.slice(-2)]);
    const pixels = ends.map(([x, y]) => [pen.x(x), pen.y(y)]);
    const along = isUpright ? 0 : 1;
    const at = pixels.find((end) => end[1 - along] < 0.5)?.[along];
    const last = (isUpright ? pen.view.width : pen.view.height) - 40;
    if (at === undefined || at < 28 || at > last) continue;
    if (taken[along].some((other) => Math.abs(other - at) < (isUpright ? room + 8 : 22))) continue;
    const [x, y] = isUpright ? [at + 3, 9] : [4, at - 7];
    if ([0, 6 * label.length].some((right) => isCovered(x + right, y))) continue;
    taken[along].push(at);
    pen.surface.text({ x, y, parts: plain(label), colour: muted, size: 9.5 });
  }
}

const crossAt = (x: number, y: number, arm: number): Path[] =>
  [1, -1].map((sign) => [x - arm, y - sign * arm, x + arm, y + sign * arm]);

/** Runs of one colour. Sites keep their order unless they are all about as large, and so cannot hide each other. */
function runsOf(pen: Pen, places: SitePlace[], colourOf: (place: SitePlace) => number): SitePlace[][] {
  const isEven = places.length > 0 && pen.radiusOf(places[0]) < 3 * pen.radiusOf(places[places.length - 1]);
  if (isEven) places.sort((a, b) => colourOf(a) - colourOf(b));
  const runs: SitePlace[][] = [];
  places.forEach((place, i) => {
    if (i === 0 || colourOf(place) !== colourOf(places[i - 1])) runs.push([]);
    runs[runs.length - 1].push(place);
  });
  return runs;
}

/** The land, and each site in the colour of its value. */
export function paintMap(pen: Pen, { scale, excluded, lit }: Shading, palette: MapPalette): void {
  const { scene, view, surface } = pen;
  const isAtSea = scene.projection.kind === 'region';
  surface.use({ fill: isAtSea ? palette.sea : scene.globe ? palette.surface : palette.land });
  surface.paths([[0, 0, view.width, 0, view.width, view.height, 0, view.height]], true);
  if (scene.globe) pen.traces([scene.globe], true, { fill: palette.sea, stroke: palette.coast, width: 0.5 });
  pen.traces(scene.land, true, { fill: palette.land });
  pen.traces(scene.graticule, false, { stroke: palette.graticule, width: 0.6 });

  const isExcluded = new Set(excluded);
  const colours = [
    mix(palette.land, palette.excluded, 0.45),
    palette.excluded,
    ...classColours(scale, palette),
  ];
  const colourOf = ({ site }: SitePlace): number =>
    lit?.has(site) === false ? 0 : isExcluded.has(site) ? 1 : 2 + scale.classOf[site];
  for (const run of runsOf(pen, pen.inView(scene.drawn.map(({ site }) => site)), colourOf)) {
    const fill = colours[colourOf(run[0])];
    const size = pen.radiusOf(run[0]);
    // A pale dot needs a rim, and small cells would show the land through their seams.
    const rim = run[0].rings.length === 0 || scene.drawn.length < 60 ? palette.coast : palette.land;
    pen.fill(run, size < 4 ? { fill, stroke: fill, width: 0.5 } : { fill, stroke: rim, width: 0.5 });
  }
  pen.traces(scene.borders, false, { stroke: palette.border, width: 0.6, opacity: 0.75 });
  pen.traces(scene.coasts, false, { stroke: palette.coast, width: 0.7 });
  surface.use({ stroke: palette.muted, width: 1 });
  for (const place of pen.inView(excluded)) {
    const arm = Math.min(4, 0.55 * pen.radiusOf(place));
    if (arm >= 1) surface.paths(crossAt(pen.x(place.x), pen.y(place.y), arm), false);
  }
  labelGraticule(pen, palette);
}
