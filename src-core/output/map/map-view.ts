import { encloses } from '../../base/geography/paths';
import { formatNumber } from '../../base/words/numbers';
import { fromPixel, type Point, type Viewport } from '../layout/geometry';
import type { ScaleBar } from '../layout/row-scene';
import { placesNear, isDot, type MapScene, type SitePlace } from './map-scene';

/** Shows every site, with a margin in pixels. */
export function fitView(
  { bounds, projection }: MapScene,
  width: number,
  height: number,
  margin = 28,
): Viewport {
  const across = bounds.right - bounds.left;
  const down = bounds.bottom - bounds.top;
  const least = across + down > 0 ? 0 : projection.kilometres === undefined ? 2 : 200 / projection.kilometres;
  const room = (pixels: number): number => Math.max(pixels - 2 * margin, pixels / 2, 1);
  const scale = Math.min(room(width) / (across || least), room(height) / (down || least));
  const left = bounds.left + (across - width / scale) / 2;
  const top = bounds.top + (down - height / scale) / 2;
  return { left, top, scale, width, height };
}

/** The radius of a site's dot, in pixels: neighbouring dots nearly touch, within limits. */
export function dotRadius({ spacing, drawn }: MapScene, { scale }: Viewport): number {
  const least = drawn.length > 5000 ? 1.2 : drawn.length > 300 ? 2 : 4;
  return Math.max(least, Math.min(9, 0.52 * spacing * scale || 9));
}

/** The site drawn on top at a pixel, or else the nearest within a few pixels. */
export function siteAt(scene: MapScene, view: Viewport, pixel: Point): number | undefined {
  const { x, y } = fromPixel(view, pixel);
  let reach = (dotRadius(scene, view) + 3) / view.scale;
  let nearest: SitePlace | undefined;
  for (const place of placesNear(scene, x, y, reach).reverse()) {
    if (encloses(place.rings, x, y)) return (nearest && isDot(nearest) ? nearest : place).site;
    const distance = Math.hypot(place.x - x, place.y - y);
    if (distance < reach) {
      nearest = place;
      reach = distance;
    }
  }
  return nearest?.site;
}

/** A round distance of at most so many pixels. */
export function mapScaleBar({ projection }: MapScene, view: Viewport, most = 110): ScaleBar {
  const perPixel = (projection.kilometres ?? 1) / view.scale;
  const power = 10 ** Math.floor(Math.log10(most * perPixel));
  const length = power * ([5, 2].find((digit) => digit * power <= most * perPixel) ?? 1);
  const distance = length < 1 ? `${formatNumber(length * 1000)} m` : `${formatNumber(length)} km`;
  const texts = {
    region: distance,
    world: `${distance} at the equator`,
    plane: `${formatNumber(length)} ${length === 1 ? 'unit' : 'units'}`,
  };
  return { pixels: length / perPixel, text: texts[projection.kind] };
}
