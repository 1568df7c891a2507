import { cubicOut } from 'svelte/easing';
import { prefersReducedMotion } from 'svelte/motion';
import {
  clamp,
  distanceBetween,
  type Point,
  type Size,
  type Viewport,
} from '../../src-core/output/layout/geometry';

export const ZOOM_STEP = 1.4;
const GLIDE_MILLISECONDS = 180;
/** The pixels of a wheel's turn that double the zoom, and the most that one event counts for. */
const WHEEL = { doubling: 90, notch: 30 };

export function wheelZoom({ deltaY }: WheelEvent): number {
  return 2 ** (-clamp(deltaY, -WHEEL.notch, WHEEL.notch) / WHEEL.doubling);
}

/** What a camera has to know of its scene. Each may read reactive state. */
export interface CameraRules {
  /** The size of the view, in pixels. */
  size(): Size;
  /** The view before the user moves it: its centre, and the pixels that a unit of the scene takes. */
  home(): { readonly centre: Point; readonly scale: number };
  /** The allowed zoom that is nearest to this one. */
  limitZoom(zoom: number): number;
  /** The allowed centre that is nearest to this one at this scale. */
  limitCentre(centre: Point, scale: number): Point;
}

/** Where the rows, the circle or the map are looked at. The zoom is 1 at home, so a resized view shows the same part. */
export class Camera {
  private moved = $state.raw<{ centre: Point; zoom: number }>();
  private glideFrame = 0;

  readonly isHome = $derived(this.moved === undefined);
  readonly zoom = $derived(this.moved?.zoom ?? 1);
  readonly scale = $derived.by(() => this.rules.home().scale * this.zoom);
  readonly centre = $derived.by(() =>
    this.moved ? this.rules.limitCentre(this.moved.centre, this.scale) : this.rules.home().centre,
  );
  readonly viewport: Viewport = $derived.by(() => {
    const { centre, scale } = this;
    const { width, height } = this.rules.size();
    return { left: centre.x - width / 2 / scale, top: centre.y - height / 2 / scale, scale, width, height };
  });

  constructor(private readonly rules: CameraRules) {}

  goHome(): void {
    cancelAnimationFrame(this.glideFrame);
    this.moved = undefined;
  }

  lookAt(centre: Point, zoom = this.zoom): void {
    cancelAnimationFrame(this.glideFrame);
    this.moved = { centre, zoom: this.rules.limitZoom(zoom) };
  }

  /** Moves smoothly, unless the way is long or the user has asked for less motion. */
  glideTo(centre: Point, zoom = this.zoom): void {
    const start = { ...this.centre, zoom: this.zoom, time: performance.now() };
    const isFar = distanceBetween(start, centre) * this.scale > 2 * this.viewport.height;
    if (isFar || prefersReducedMotion.current) return this.lookAt(centre, zoom);
    const step = (): void => {
      const share = cubicOut(Math.min((performance.now() - start.time) / GLIDE_MILLISECONDS, 1));
      const between = (from: number, to: number): number => from * (1 - share) + to * share;
      this.lookAt(
        { x: between(start.x, centre.x), y: between(start.y, centre.y) },
        between(start.zoom, zoom),
      );
      if (share < 1) this.glideFrame = requestAnimationFrame(step);
    };
    step();
  }

  /** Moves the scene by so many pixels. A camera at home that cannot move stays at home. */
  panBy(right: number, down: number): void {
    const { centre, scale } = this;
    const next = this.rules.limitCentre({ x: centre.x - right / scale, y: centre.y - down / scale }, scale);
    if (!this.isHome || distanceBetween(centre, next) * scale > 0.5) this.lookAt(next);
  }

  /** Zooms so that the point `fixed` of the scene keeps its place on the screen. */
  zoomBy(factor: number, fixed = this.centre): void {
    const { x, y } = this.centre;
    const zoom = this.rules.limitZoom(this.zoom * factor);
    const share = this.zoom / zoom;
    this.lookAt({ x: fixed.x + (x - fixed.x) * share, y: fixed.y + (y - fixed.y) * share }, zoom);
  }
}
