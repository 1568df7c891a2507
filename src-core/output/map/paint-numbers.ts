import { plain } from '../figure/shapes';
import { distanceBetween, type Point } from '../layout/geometry';
import type { MapPalette } from './map-colours';
import type { Pen } from './pen';
import type { Surface } from './surface';

const NUMBER_RADIUS = 8;

/** A disc for a chosen site, or a square for one that must be kept. */
export function paintBadge(
  surface: Surface,
  { x, y, radius }: Point & { radius: number },
  isKept: boolean,
  palette: MapPalette,
): void {
  const half = 0.88 * radius;
  const width = Math.min(1.3, radius / 4);
  surface.use({ fill: isKept ? palette.text : palette.chosen, stroke: palette.surface, width });
  if (isKept)
    surface.paths([[x - half, y - half, x + half, y - half, x + half, y + half, x - half, y + half]], true);
  else surface.circle(x, y, radius);
}

/** A pixel for a number: that of its site if there is room, or else one close by. */
function findRoom({ view }: Pen, site: Point, taken: readonly Point[]): Point | undefined {
  for (let turn = -1; turn < 24; turn++) {
    const distance = turn < 0 ? 0 : NUMBER_RADIUS * (2.2 + 1.6 * Math.floor(turn / 8));
    const angle = ((turn - 1) * Math.PI) / 4;
    const x = site.x + distance * Math.cos(angle);
    const y = site.y + distance * Math.sin(angle);
    if (Math.min(x, y, view.width - x, view.height - y) < NUMBER_RADIUS) continue;
    if (taken.every((other) => distanceBetween(other, { x, y }) >= 2 * NUMBER_RADIUS)) return { x, y };
  }
  return undefined;
}

/** Numbers the chosen sites from 1. A number that has had to move aside gets a line to its site. */
export function paintNumbers(
  pen: Pen,
  chosen: readonly number[],
  kept: ReadonlySet<number>,
  palette: MapPalette,
): void {
  const { surface } = pen;
  const badges: (Point & { site: number })[] = [];
  surface.use({ stroke: palette.text, width: 0.9 });
  for (const { site, x, y } of pen.inView(chosen)) {
    const pixel = { x: pen.x(x), y: pen.y(y) };
    const room = findRoom(pen, pixel, badges);
    if (room === undefined) continue;
    badges.push({ ...room, site });
    if (distanceBetween(pixel, room) > 0) surface.paths([[pixel.x, pixel.y, room.x, room.y]], false);
  }
  for (const { x, y, site } of badges) {
    paintBadge(surface, { x, y, radius: NUMBER_RADIUS }, kept.has(site), palette);
    const parts = plain(String(chosen.indexOf(site) + 1));
    surface.text({ x, y, parts, colour: palette.surface, size: 10, anchor: 'middle', isBold: true });
  }
}
