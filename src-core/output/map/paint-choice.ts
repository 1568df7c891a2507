import type { Stroke } from '../figure/palette';
import { borderOf, hatchLines } from './areas';
import { isNumbered, type MapChoice } from './map-choice';
import type { MapPalette } from './map-colours';
import { isDot } from './map-scene';
import { paintBadge, paintNumbers } from './paint-numbers';
import type { Pen } from './pen';

/** The pixels between the lines that hatch a reserve. */
const HATCH_GAP = 5;

/** Outlines the area that some sites cover. Lines are thinner round small cells, which they would otherwise bury. */
function paintBorder(pen: Pen, sites: readonly number[], { colour, width }: Stroke, casing?: string): void {
  const places = pen.inView(sites);
  if (places.length === 0) return;
  const border = borderOf(pen.scene, sites);
  const dots = places.filter(isDot);
  const radius = pen.radiusOf(places[0]);
  const line = { stroke: colour, width: Math.min(width, 0.7 + 0.3 * radius) };
  const isCased = casing !== undefined && radius >= 2;
  for (const ink of isCased ? [{ stroke: casing, width: line.width + 1.8, opacity: 0.85 }, line] : [line]) {
    pen.border(border, ink);
    pen.places(dots, ink);
  }
}

function paintReserves(pen: Pen, reserves: readonly number[], { reserve }: MapPalette): void {
  const { surface, scene } = pen;
  const lines = hatchLines(pen.inPixels(borderOf(scene, reserves), true), HATCH_GAP);
  surface.use({ stroke: reserve, width: 0.7 });
  for (const line of lines) surface.paths([line], false);
  for (const place of pen.inView(reserves).filter(isDot)) {
    const arm = Math.SQRT1_2 * pen.radius;
    const x = pen.x(place.x);
    const y = pen.y(place.y);
    surface.paths([[x - arm, y + arm, x + arm, y - arm]], false);
  }
  paintBorder(pen, reserves, { colour: reserve, width: 1.1 });
}

/** The reserves as hatched areas, and the chosen sites as outlined ones, with numbers if they are a handful. */
export function paintChoice(pen: Pen, { chosen, kept, reserves = [] }: MapChoice, palette: MapPalette): void {
  paintReserves(pen, reserves, palette);
  paintBorder(pen, chosen, { colour: palette.chosen, width: 2 }, palette.surface);
  for (const place of pen.inView(kept)) {
    const radius = Math.max(1, Math.min(4, 0.6 * pen.radiusOf(place)));
    paintBadge(pen.surface, { x: pen.x(place.x), y: pen.y(place.y), radius }, true, palette);
  }
  if (isNumbered(chosen.length)) paintNumbers(pen, chosen, new Set(kept), palette);
}

/** Outlines sites that the user has picked. One site alone that is smaller than `radius` also gets a circle of that. */
export function paintPicked(
  pen: Pen,
  sites: readonly number[],
  stroke: Stroke,
  radius: number,
  palette: MapPalette,
): void {
  const [place] = sites.length === 1 ? pen.inView(sites) : [];
  if (place === undefined || pen.radiusOf(place) > radius)
    return paintBorder(pen, sites, stroke, palette.surface);
  for (const ink of [
    { stroke: palette.surface, width: stroke.width + 2 },
    { stroke: stroke.colour, width: stroke.width },
  ]) {
    pen.surface.use(ink);
    pen.surface.circle(pen.x(place.x), pen.y(place.y), Math.max(radius, Math.SQRT2 * pen.radiusOf(place)));
  }
}
