import type { Circle } from '../../src-core/output/figure/circle';
import { hasRoomForAll, type Naming } from '../../src-core/output/figure/circle-names';
import { mix } from '../../src-core/output/figure/palette';
import { angleOfRank, polar, type CircularLayout } from '../../src-core/output/layout/circular';
import type { Point } from '../../src-core/output/layout/layout';
import { wheelZoom, ZOOM_STEP } from './canvas';
import { fitWhole } from './circle-frame';
import { angleOf } from './circle-hits';
import type { DrawingContent } from './content';
import type { Controls, Pointed } from './controls';

/** In pixels: the most that one species takes of the rim. */
const WIDEST_PITCH = 26;
/** In pixels: the room that a name gets once the view is zoomed. */
export const LONGEST_NAME = 260;
const CROWD = 80;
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
  private readonly theme = $derived.by(() => this.content().theme);
  /** Lines thinner than a pixel need more contrast than those of the rows. */
  private readonly palette = $derived({ ...this.theme, lost: mix(this.theme.lost, this.theme.muted, 0.5) });
  private readonly size = $derived.by(() => this.content().size);
  private readonly isCrowded = $derived.by(() => (this.content().marks.chosen?.length ?? 0) > CROWD);
  private readonly whole = $derived(
    fitWhole(this.layout, this.annotations, this.palette, this.size, this.isCrowded),
  );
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

  /** Toward the species that the user is on, if it is in view. */
  zoomIn(): void {
    const { tree, marks } = this.content();
    const selected = marks.selected?.at(-1);
    const rank =
      this.current ?? (selected === undefined ? undefined : tree.firstRank[tree.network.leafOf[selected]]);
    const isFollowed = rank !== undefined && this.isInView(rank);
    this.zoomBy(ZOOM_STEP);
    if (isFollowed) return this.moveTo(this.nameOf(rank));
    // Far enough out that the names on the rim are in view.
    const least = 1 - (this.size.width / 2 - 0.8 * LONGEST_NAME) / this.sized.radius;
    if (Math.hypot(this.middle.x, this.middle.y) < least) this.moveTo(polar(least, angleOf(this.middle)));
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

  /** In radii: about where the name of a species starts. */
  private nameOf(rank: number): Point {
    return polar(1 + 40 / this.sized.radius, angleOfRank(this.layout, rank));
  }

  private isInView(rank: number): boolean {
    const [name, { radius }] = [this.nameOf(rank), this.sized];
    const [x, y] = [Math.abs(name.x - this.middle.x) * radius, Math.abs(name.y - this.middle.y) * radius];
    return this.isWhole || (x < this.size.width / 2 - 90 && y < this.size.height / 2 - 60);
  }

  private showRank(rank: number): void {
    if (!this.isInView(rank)) this.moveTo(this.nameOf(rank));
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
