import type { MapScene } from '../../../src-core/output/map/map-scene';
import { fitView, type MapView } from '../../../src-core/output/map/map-view';

const [LEAST_ZOOM, MOST_ZOOM] = [0.4, 2000];
/** In pixels: a site nearer than this to the edge counts as out of sight. */
const EDGE = 16;

const within = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** Where the map looks. The zoom is relative to the whole, so that a resized window shows the same part. */
export class Camera {
  width = $state(0);
  height = $state(0);
  private moved = $state.raw<{ scene: MapScene; x: number; y: number; zoom: number }>();

  private readonly eye = $derived.by(() => {
    const scene = this.scene();
    const { left, top, right, bottom } = scene.bounds;
    return this.moved?.scene === scene
      ? this.moved
      : { x: (left + right) / 2, y: (top + bottom) / 2, zoom: 1 };
  });

  readonly view: MapView = $derived.by(() => {
    const { width, height, eye } = this;
    const scale = fitView(this.scene(), width, height).scale * eye.zoom;
    return { left: eye.x - width / 2 / scale, top: eye.y - height / 2 / scale, scale, width, height };
  });

  constructor(private readonly scene: () => MapScene) {}

  fit(): void {
    this.moved = undefined;
  }

  /** Moves the map by so many pixels. */
  pan(right: number, down: number): void {
    const { eye, view } = this;
    this.look(eye.x - right / view.scale, eye.y - down / view.scale, eye.zoom);
  }

  /** What lies at the pixel stays there. */
  zoom(factor: number, x = this.width / 2, y = this.height / 2): void {
    const { eye, view } = this;
    const zoom = within(eye.zoom * factor, LEAST_ZOOM, MOST_ZOOM);
    const shift = (1 - eye.zoom / zoom) / view.scale;
    this.look(eye.x + (x - this.width / 2) * shift, eye.y + (y - this.height / 2) * shift, zoom);
  }

  pixelOf(site: number): { x: number; y: number } | undefined {
    const place = this.scene().places[site];
    const { left, top, scale } = this.view;
    return place && { x: (place.x - left) * scale, y: (place.y - top) * scale };
  }

  reveal(site: number): void {
    const at = this.pixelOf(site);
    if (at && Math.min(at.x, at.y, this.width - at.x, this.height - at.y) < EDGE)
      this.pan(this.width / 2 - at.x, this.height / 2 - at.y);
  }

  /** The sites never leave the view altogether. */
  private look(x: number, y: number, zoom: number): void {
    const scene = this.scene();
    const { left, top, right, bottom } = scene.bounds;
    const [across, down] = [this.width, this.height].map(
      (pixels) => (0.4 * pixels * this.eye.zoom) / zoom / this.view.scale,
    );
    this.moved = {
      scene,
      x: within(x, left - across, right + across),
      y: within(y, top - down, bottom + down),
      zoom,
    };
  }
}
