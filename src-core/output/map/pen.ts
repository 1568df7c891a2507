import { overlap, visibleBox, type Box, type Viewport } from '../layout/geometry';
import { isDot, type MapScene, type SitePlace } from './map-scene';
import { dotRadius } from './map-view';
import { clipPath, type Path, type Trace } from './paths';
import type { Ink, Surface } from './surface';

/** A point that is fewer pixels than this from the one before is left out. */
const FINEST = 0.8;
/** A site of fewer pixels than this cannot be told from its box. */
const SPECK = 7;
/** A smaller site, or border, grows to this many pixels if it has the room, so that it is not lost. */
const LEAST_SIDE = { site: 5, border: 2.5 };
/** Specks are joined if their sides lie within this many pixels. */
const SEAM = 0.25;

/** Draws parts of a scene on a surface, leaving out what is beyond the view or too fine to see. */
export class Pen {
  /** The radius of a dot, in pixels. */
  readonly radius: number;
  /** About how many points have been drawn, as a measure of the work. */
  points = 0;
  private readonly box: Box;
  private readonly leastSide: number;

  constructor(
    readonly surface: Surface,
    readonly scene: MapScene,
    readonly view: Viewport,
  ) {
    this.box = visibleBox(view, 12);
    this.radius = dotRadius(scene, view);
    this.leastSide = Math.min(LEAST_SIDE.site, 0.7 * scene.spacing * view.scale || Infinity);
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

  /** All the sites in view, in the order in which they are drawn. */
  allInView(): SitePlace[] {
    return this.scene.drawn.filter(({ box }) => overlap(box, this.box));
  }

  /** The parts of some traces that can be seen, in pixels. */
  inPixels(traces: readonly Trace[], areRings: boolean): Path[] {
    return traces
      .flatMap(({ path, box }) => clipPath(path, areRings, this.box, box))
      .map((piece) => this.pathInPixels(piece))
      .filter(({ length }) => length > (areRings ? 4 : 2));
  }

  traces(traces: readonly Trace[], areRings: boolean, ink: Ink): void {
    this.surface.use(ink);
    this.surface.paths(this.inPixels(traces, areRings), areRings);
  }

  /** Strokes the rings of a border. One too small to have an inside becomes a square. */
  border(rings: readonly Trace[], ink: Ink): void {
    const seen = rings.filter(({ box }) => overlap(box, this.box));
    const isSmall = ({ box }: Trace): boolean => this.sideOf(box) < LEAST_SIDE.border;
    this.surface.use(ink);
    for (const ring of this.inPixels(
      seen.filter((ring) => !isSmall(ring)),
      true,
    ))
      this.surface.paths([ring], true);
    this.surface.use({ fill: ink.stroke });
    this.specks(seen.filter(isSmall), Math.max(LEAST_SIDE.border, this.leastSide) + (ink.width ?? 0) / 2);
  }

  places(places: readonly SitePlace[], ink: Ink): void {
    this.points += 4 * places.length;
    this.surface.use(ink);
    for (const place of places) {
      if (isDot(place)) this.surface.circle(this.x(place.x), this.y(place.y), this.radius);
      else {
        const rings = place.rings.flatMap((ring) => clipPath(ring, true, this.box, place.box));
        this.surface.paths(
          rings.map((ring) => this.pathInPixels(ring)),
          true,
        );
      }
    }
  }

  /** As `places`, but a shape too small to tell from its box is drawn as that, which is far quicker. */
  fill(places: readonly SitePlace[], ink: Ink): void {
    const isSpeck = (place: SitePlace): boolean => !isDot(place) && this.sideOf(place.box) < SPECK;
    this.surface.use(ink);
    this.specks(places.filter(isSpeck), this.leastSide);
    this.places(
      places.filter((place) => !isSpeck(place)),
      ink,
    );
  }

  /** Half the width or the height of a site, whichever is less, in pixels. */
  radiusOf(place: SitePlace): number {
    const { left, top, right, bottom } = place.box;
    if (isDot(place)) return this.radius;
    return Math.max(this.leastSide, Math.min(right - left, bottom - top) * this.view.scale) / 2;
  }

  /** The longer side of a box, in pixels. */
  private sideOf({ left, top, right, bottom }: Box): number {
    return Math.max(right - left, bottom - top) * this.view.scale;
  }

  /** Fills boxes, each grown to a least side. Those that follow each other in a row are filled as one. */
  private specks(shapes: readonly { box: Box }[], leastSide: number): void {
    let run: { left: number; top: number; right: number; bottom: number } | undefined;
    const finishRun = (): void => run && this.surface.speck(run.left, run.top, run.right, run.bottom);
    for (const { box } of shapes) {
      const growth = Math.max(0, leastSide - this.sideOf(box)) / 2;
      const left = this.x(box.left) - growth;
      const top = this.y(box.top) - growth;
      const right = this.x(box.right) + growth;
      const bottom = this.y(box.bottom) + growth;
      const isLevel = run && Math.abs(top - run.top) < SEAM && Math.abs(bottom - run.bottom) < SEAM;
      if (run && isLevel && left >= run.left && left < run.right + SEAM)
        run.right = Math.max(run.right, right);
      else {
        finishRun();
        run = { left, top, right, bottom };
      }
    }
    finishRun();
    this.points += shapes.length;
  }

  private pathInPixels(path: Path): Path {
    const pixels: number[] = [];
    this.points += path.length / 2;
    const finest = path.length > 14 ? FINEST : 1e-6;
    let lastX = Infinity;
    let lastY = Infinity;
    for (let i = 0; i < path.length; i += 2) {
      const x = this.x(path[i]);
      const y = this.y(path[i + 1]);
      if (Math.abs(x - lastX) + Math.abs(y - lastY) >= finest) pixels.push((lastX = x), (lastY = y));
    }
    return pixels;
  }
}
