import { rimOf, type Circle } from '../../src-core/output/figure/circle';
import { hasRoomForAll, type Naming } from '../../src-core/output/figure/circle-names';
import { badgeRoom } from '../../src-core/output/figure/shapes';
import { angleOfRank, polar, type CircularLayout } from '../../src-core/output/layout/circular';
import type { Point } from '../../src-core/output/layout/layout';
import { roomForNames } from '../../src-core/output/layout/text-width';
import { wheelZoom, ZOOM_STEP } from './canvas';
import { angleOf } from './circle-hits';
import type { DrawingContent } from './content';
import type { Controls, Pointed } from './controls';

const FONT_SIZE = 11;
const SMALLEST_RADIUS = 40;
/** In pixels: the most that one species takes of the rim, and the room that a name gets once there is some. */
const WIDEST_PITCH = 26;
export const LONGEST_NAME = 260;
/** Names give way if they would leave the tree less than this share of the radius in view. */
const LEAST_SHARE = 0.4;
const ORIGIN = { x: 0, y: 0 };

/** Where the view of a circular layout is. Zooming widens the circle; lines and names keep their size. */
export class CircleView implements Controls {
  private zoom = $state(1);
  /** The point in the middle of the view, in radii of the circle. */
  private middle = $state.raw<Point>(ORIGIN);
  /** The rank of the species that the keyboard or the search is on. */
  current = $state<number>();

  private readonly layout = $derived.by(() => this.layoutOf());
  private readonly annotations = $derived.by(() => this.content().annotations);
  private readonly palette = $derived.by(() => this.content().theme);
  private readonly size = $derived.by(() => this.content().size);
  /** The whole circle in view. It does not depend on the result, so that nothing moves when the budget does. */
  private readonly whole = $derived.by(() => {
    const { layout, annotations, palette, size } = this;
    const parts = { layout, annotations, palette, fontSize: FONT_SIZE };
    const rim = rimOf(parts);
    const marks = annotations.redList ? badgeRoom(FONT_SIZE) : 0;
    const names = marks + roomForNames(layout.tree.network.species.slice(0, 2000), FONT_SIZE, 170);
    const [across, down] = [size.width / 2, size.height / 2];
    const all = { ...parts, radius: Math.min(across, down) - rim.names - names };
    if (all.radius > LEAST_SHARE * Math.min(across, down) && hasRoomForAll(all))
      return { circle: all, naming: 'all' as const };
    const room = Math.min(across - Math.min(names, marks + Math.max(0.33 * across, 70)), down - FONT_SIZE);
    if (room - rim.names < LEAST_SHARE * Math.min(across, down)) {
      const radius = Math.max(Math.min(across, down) - rim.names, SMALLEST_RADIUS);
      return { circle: { ...parts, radius }, naming: undefined };
    }
    return {
      circle: { ...parts, radius: Math.max(room - rim.names, SMALLEST_RADIUS) },
      naming: 'level' as const,
    };
  });
  /** At this zoom, wherever the view is. */
  readonly sized: Circle = $derived({ ...this.whole.circle, radius: this.whole.circle.radius * this.zoom });
  /** Absent where the view is too narrow for names. */
  readonly naming: Naming | undefined = $derived(
    this.zoom === 1 ? this.whole.naming : hasRoomForAll(this.sized) ? 'all' : 'radial',
  );
  /** The top left corner of the view, in pixels from the centre of the circle. */
  readonly corner: Point = $derived({
    x: this.middle.x * this.sized.radius - this.size.width / 2,
    y: this.middle.y * this.sized.radius - this.size.height / 2,
  });
  readonly circle: Circle = $derived.by(() => {
    const { sized, middle, size } = this;
    const reach = Math.hypot(size.width, size.height) / 2 / (Math.hypot(middle.x, middle.y) * sized.radius);
    if (reach >= 1) return sized;
    return { ...sized, sector: [angleOf(middle) - Math.asin(reach), angleOf(middle) + Math.asin(reach)] };
  });

  constructor(
    private readonly content: () => DrawingContent,
    private readonly layoutOf: () => CircularLayout,
  ) {}

  get isWhole(): boolean {
    return this.zoom === 1;
  }

  get cursor(): Pointed {
    return this.current === undefined ? {} : { run: { from: this.current, to: this.current + 1 } };
  }

  private limited(zoom: number): number {
    const most = WIDEST_PITCH / (this.layout.step * this.whole.circle.radius);
    return zoom < 1.001 ? 1 : Math.min(zoom, Math.max(most, 3));
  }

  /** The middle of the view stays on the circle or its names. */
  private moveTo({ x, y }: Point, zoom = this.zoom): void {
    this.zoom = this.limited(zoom);
    const farthest = this.zoom === 1 ? 0 : 1 + LONGEST_NAME / 2 / this.sized.radius;
    const share = Math.min(1, farthest / Math.hypot(x, y) || 0);
    this.middle = { x: x * share, y: y * share };
  }

  /** `fixed`, in radii, keeps its place on the screen. Unless given it is on the rim, where the species are. */
  private zoomBy(
    factor: number,
    fixed = polar(1, this.middle.x || this.middle.y ? angleOf(this.middle) : Math.PI),
  ): void {
    const zoom = this.limited(this.zoom * factor);
    const [{ x, y }, share] = [this.middle, this.zoom / zoom];
    this.moveTo({ x: fixed.x + (x - fixed.x) * share, y: fixed.y + (y - fixed.y) * share }, zoom);
  }

  zoomIn(): void {
    const { isWhole } = this;
    this.zoomBy(ZOOM_STEP);
    // Far enough out that the names on the rim are in view.
    const least = 1 - (this.size.width / 2 - 0.8 * LONGEST_NAME) / this.sized.radius;
    if (Math.hypot(this.middle.x, this.middle.y) < least) this.moveTo(polar(least, angleOf(this.middle)));
    if (this.current !== undefined) this.showRank(this.current, isWhole);
  }

  zoomOut(): void {
    this.zoomBy(1 / ZOOM_STEP);
  }

  fit(): void {
    this.moveTo(ORIGIN, 1);
  }

  panBy(x: number, y = 0): void {
    this.moveTo({ x: this.middle.x - x / this.sized.radius, y: this.middle.y - y / this.sized.radius });
  }

  /** There is nothing to scroll, so the wheel zooms. */
  turnWheel(event: WheelEvent): void {
    event.preventDefault();
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    const [{ corner }, { radius }] = [this, this.sized];
    const [x, y] = [corner.x + event.clientX - left, corner.y + event.clientY - top];
    // Past the tips lie only names, which do not grow.
    const reach = Math.max(radius, Math.hypot(x, y));
    this.zoomBy(wheelZoom(event), { x: x / reach, y: y / reach });
  }

  private showRank(rank: number, isForced = false): void {
    const { radius } = this.sized;
    const tip = polar(1 + 60 / radius, angleOfRank(this.layout, rank));
    const [x, y] = [Math.abs(tip.x - this.middle.x) * radius, Math.abs(tip.y - this.middle.y) * radius];
    if (isForced || x > this.size.width / 2 - 90 || y > this.size.height / 2 - 60) this.moveTo(tip);
  }

  /** Zooms to hold these points, given in radii, with room round them. */
  showPoints(points: readonly Point[]): void {
    if (points.length === 0) return;
    const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const pixels = 0.7 * Math.min(this.size.width / (right - left), this.size.height / (bottom - top));
    const zoom = pixels / this.whole.circle.radius;
    this.moveTo({ x: (left + right) / 2, y: (top + bottom) / 2 }, zoom < ZOOM_STEP ? 1 : zoom);
  }

  open({ from, to }: NonNullable<Pointed['run']>): void {
    const ranks = [from, (from + to) >> 1, to - 1];
    this.showPoints(ranks.map((rank) => polar(1, angleOfRank(this.layout, rank))));
    if (this.zoom === 1) this.moveTo(polar(0.8, angleOfRank(this.layout, ranks[1])), ZOOM_STEP);
  }

  showSpecies(species: number): void {
    const { firstRank, network } = this.layout.tree;
    if (species < network.species.length) this.showRank(firstRank[network.leafOf[species]]);
  }

  point(species: number | undefined): void {
    const { firstRank, network } = this.layout.tree;
    this.current = species === undefined ? undefined : firstRank[network.leafOf[species]];
    if (species !== undefined) this.showSpecies(species);
  }

  step(rows: number): void {
    this.current = Math.min(Math.max((this.current ?? -1) + rows, 0), this.layout.tree.leaves.length - 1);
    this.showRank(this.current);
  }
}
