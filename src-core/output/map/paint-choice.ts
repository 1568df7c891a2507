import type { Stroke } from '../figure/palette';
import { plain } from '../figure/shapes';
import type { MapPalette } from './map-colours';
import type { SitePlace } from './map-scene';
import { Pen, type Surface } from './pen';

export interface MapChoice {
  /** The chosen sites, which are numbered from 1 in this order. */
  readonly chosen: readonly number[];
  /** Existing reserves. They have square marks, whether or not they are among `chosen`. */
  readonly kept: readonly number[];
}

/** Beyond so many in view, numbers would hide the map: the first get one, and the rest a plain mark. */
const MOST_NUMBERS = 60;
const MOST_KEPT_NUMBERS = 20;

interface Badge {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

function paintBadge(
  surface: Surface,
  badge: Badge,
  text: string,
  isKept: boolean,
  palette: MapPalette,
): void {
  const { x, y, radius } = badge;
  const half = 0.88 * radius;
  const width = Math.min(1.3, radius / 4);
  surface.use({ fill: isKept ? palette.text : palette.chosen, stroke: palette.surface, width });
  if (isKept)
    surface.paths([[x - half, y - half, x + half, y - half, x + half, y + half, x - half, y + half]], true);
  else surface.circle(x, y, radius);
  if (text !== '')
    surface.text({
      x,
      y,
      parts: plain(text),
      colour: palette.surface,
      size: 10,
      anchor: 'middle',
      isBold: true,
    });
}

/** A place for a badge: on its site if there is room, or else close by. */
function findRoom(pen: Pen, place: SitePlace, radius: number, taken: readonly Badge[]): Badge | undefined {
  const { width, height } = pen.view;
  const [siteX, siteY] = [pen.x(place.x), pen.y(place.y)];
  for (let turn = -1; turn < 24; turn++) {
    const distance = turn < 0 ? 0 : radius * (2.2 + 1.6 * Math.floor(turn / 8));
    const angle = ((turn - 1) * Math.PI) / 4;
    const [x, y] = [siteX + distance * Math.cos(angle), siteY + distance * Math.sin(angle)];
    if (x < radius || y < radius || x > width - radius || y > height - radius) continue;
    if (taken.every((other) => Math.hypot(other.x - x, other.y - y) >= other.radius + radius))
      return { x, y, radius };
  }
  return undefined;
}

/** The outlines of the chosen and the kept sites, and their numbers. */
export function paintChoice(pen: Pen, { chosen, kept }: MapChoice, palette: MapPalette): void {
  const { surface } = pen;
  const isKept = new Set(kept);
  const numberOf = new Map(chosen.map((site, i) => [site, String(i + 1)]));
  const old = pen.inView(kept);
  const added = pen.inView(chosen.filter((site) => !isKept.has(site)));
  const isShape = (place: SitePlace): boolean => place.rings.length > 0 && pen.radiusOf(place) >= 4;
  pen.places([...old, ...added].filter(isShape), { stroke: palette.surface, width: 3.4, opacity: 0.8 });
  pen.places(old.filter(isShape), { stroke: palette.text, width: 1.2 });
  pen.places(added.filter(isShape), { stroke: palette.chosen, width: 2 });

  const numbered = [...added.slice(0, MOST_NUMBERS), ...(old.length <= MOST_KEPT_NUMBERS ? old : [])];
  const badges = new Map<SitePlace, Badge>();
  for (const place of numbered) {
    const digits = numberOf.get(place.site)?.length;
    const badge = digits && findRoom(pen, place, Math.max(7.5, 2.5 + 3 * digits), [...badges.values()]);
    if (badge) badges.set(place, badge);
  }
  for (const place of [...old, ...added]) {
    const x = pen.x(place.x);
    const y = pen.y(place.y);
    const badge = badges.get(place);
    if (badge?.x === x && badge.y === y) continue;
    if (badge !== undefined) {
      surface.use({ stroke: palette.text, width: 0.9 });
      surface.paths([[x, y, badge.x, badge.y]], false);
    }
    const radius = Math.max(isKept.has(place.site) ? 1.6 : 2.6, Math.min(4, 0.6 * pen.radiusOf(place)));
    paintBadge(surface, { x, y, radius }, '', isKept.has(place.site), palette);
  }
  for (const [{ site }, badge] of badges)
    paintBadge(surface, badge, numberOf.get(site) ?? '', isKept.has(site), palette);
}

/** Marks sites with their outline, or with a circle of this radius where that would be too small to see. */
export function paintRings(
  pen: Pen,
  sites: readonly number[],
  { colour, width }: Stroke,
  radius: number,
  palette: MapPalette,
): void {
  const places = pen.inView(sites);
  const isLarge = (place: SitePlace): boolean => place.rings.length > 0 && pen.radiusOf(place) > radius;
  const casing = { stroke: palette.surface, width: width + 2 };
  for (const ink of [casing, { stroke: colour, width }]) {
    pen.places(places.filter(isLarge), ink);
    for (const place of places.filter((place) => !isLarge(place)))
      pen.surface.circle(pen.x(place.x), pen.y(place.y), Math.max(radius, pen.radiusOf(place) + 1));
  }
}
