import { centreOf, clamp, toPixel, type Point, type Size } from '../../../src-core/output/layout/geometry';
import type { MapScene } from '../../../src-core/output/map/map-scene';
import { fitView } from '../../../src-core/output/map/map-view';
import { Camera } from '../../drawing/camera.svelte';

export const MAP_ZOOM_STEP = 1.6;
const LEAST_ZOOM = 0.4;
const MOST_ZOOM = 2000;
/** A site that is fewer pixels than this from the edge counts as out of sight. */
const EDGE = 16;

/** A camera that is at home with every site in view, and never lets them leave the view altogether. */
export function createMapCamera(scene: () => MapScene, size: () => Size): Camera {
  return new Camera({
    size,
    home: () => ({
      centre: centreOf(scene().bounds),
      scale: fitView(scene(), size().width, size().height).scale,
    }),
    limitZoom: (zoom) => clamp(zoom, LEAST_ZOOM, MOST_ZOOM),
    limitCentre({ x, y }, scale) {
      const { left, top, right, bottom } = scene().bounds;
      const across = (0.4 * size().width) / scale;
      const down = (0.4 * size().height) / scale;
      return { x: clamp(x, left - across, right + across), y: clamp(y, top - down, bottom + down) };
    },
  });
}

/** Centres the map on a place, if that is out of sight. */
export function revealPlace(camera: Camera, place: Point | undefined): void {
  const { width, height } = camera.viewport;
  if (place === undefined || width === 0) return;
  const { x, y } = toPixel(camera.viewport, place);
  if (Math.min(x, y, width - x, height - y) < EDGE) camera.lookAt(place);
}
