import type { TextShape } from '../figure/shapes';
import { visibleBox, type Box, type Viewport } from '../layout/geometry';
import type { MapScene, SitePlace } from './map-scene';
import { dotRadius, isDot } from './map-view';
import { clipPath, overlap, type Path } from './paths';

export interface Ink {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly opacity?: number;
}

/** A canvas or an SVG, in pixels. */
export interface Surface {
  /** Sets the ink for what is drawn next. */
  use(ink: Ink): void;
  /** Rings are filled together, by the even-odd rule. */
  paths(paths: readonly Path[], areRings: boolean): void;
  circle(x: number, y: number, radius: number): void;
  /** A filled rectangle of a few pixels. */
  speck(left: number, top: number, right: number, bottom: number): void;
  /** Draws level, upright text. */
  text(text: TextShape): void;
}

/** A point that is fewer pixels than this from the one before is left out. */
const FINEST = 0.8;
const SPECK = 7;

/** Draws parts of a scene on a surface, leaving out what is beyond the view or too fine to see. */
export class Pen {
  readonly radius: number;
  /** About how many points have been drawn, as a measure of the work. */
  points = 0;
  private readonly box: Box;

  constructor(
    readonly surface: Surface,
    readonly scene: MapScene,
    readonly view: Viewport,
  ) {
    this.box = visibleBox(view, 12);
    this.radius = dotRadius(scene, view);
  }

  x(x: number): number {
    return (x - this.view.left) * this.view.scale;
  }

  y(y: number): number {
    return (y - this.view.top) * this.view.scale;
  }

  inView(sites: Iterable<number>): SitePlace[] {
    const places: SitePlace[] = [];
    for (const site of sites) {
      const place = this.scene.places[site];
      if (place !== undefined && overlap(place.box, this.box)) places.push(place);
    }
    return places;
  }

  traces(traces: readonly { path: Path; box: Box }[], areRings: boolean, ink: Ink): void {
    const pieces = traces.flatMap(({ path, box }) => clipPath(path, areRings, this.box, box));
    const seen = pieces
      .map((piece) => this.inPixels(piece))
      .filter(({ length }) => length > (areRings ? 4 : 2));
    this.surface.use(ink);
    this.surface.paths(seen, areRings);
  }

  places(places: readonly SitePlace[], ink: Ink): void {
    this.points += 4 * places.length;
    this.surface.use(ink);
    for (const place of places) {
      if (isDot(place, this.scene, this.view))
        this.surface.circle(this.x(place.x), this.y(place.y), this.radius);
      else {
        const rings = place.rings.flatMap((ring) => clipPath(ring, true, this.box, place.box));
        this.surface.paths(
          rings.map((ring) => this.inPixels(ring)),
          true,
        );
      }
    }
  }

  /** As `places`, but a shape too small to tell from its box is drawn as that, which is far quicker. */
  fill(places: readonly SitePlace[], ink: Ink): void {
    const others: SitePlace[] = [];
    this.surface.use(ink);
    for (const place of places) {
      const { left, top, right, bottom } = place.box;
      const isSpeck =
        Math.max(right - left, bottom - top) * this.view.scale < SPECK &&
        !isDot(place, this.scene, this.view);
      if (isSpeck) this.surface.speck(this.x(left), this.y(top), this.x(right), this.y(bottom));
      else others.push(place);
    }
    this.points += places.length - others.length;
    this.places(others, ink);
  }

  /** Half the width or the height of a site, whichever is less, in pixels. */
  radiusOf(place: SitePlace): number {
    const { left, top, right, bottom } = place.box;
    if (isDot(place, this.scene, this.view)) return this.radius;
    return (Math.min(right - left, bottom - top) * this.view.scale) / 2;
  }

  private inPixels(path: Path): Path {
    const pixels: number[] = [];
    this.points += path.length / 2;
    const finest = path.length > 14 ? FINEST : 1e-6;
    let [lastX, lastY] = [Infinity, Infinity];
    for (let i = 0; i < path.length; i += 2) {
      const x = this.x(path[i]);
      const y = this.y(path[i + 1]);
      if (Math.abs(x - lastX) + Math.abs(y - lastY) >= finest) pixels.push((lastX = x), (lastY = y));
    }
    return pixels;
  }
}
