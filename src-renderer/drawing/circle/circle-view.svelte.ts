import type { Circle } from '../../../src-core/output/figure/circle';
import { hasRoomForAll, type Naming } from '../../../src-core/output/figure/circle-names';
import { stressedSpecies } from '../../../src-core/output/figure/emphasis';
import { mix } from '../../../src-core/output/figure/palette';
import { angleOfRank, layOutCircle, polar } from '../../../src-core/output/layout/circular';
import {
  boxAround,
  centreOf,
  clamp,
  distanceBetween,
  fromPixel,
  toPixel,
  type Point,
} from '../../../src-core/output/layout/geometry';
import { rankOfSpecies, runOfOne, type RankRun } from '../../../src-core/output/layout/major-tree';
import { Camera, wheelZoom, ZOOM_STEP } from '../camera.svelte';
import { pixelOfEvent } from '../pointer.svelte';
import type { StageContent, StageControls } from '../stage';
import { fitWholeCircle, ZOOMED_NAME_ROOM } from './circle-frame';
import { angleOf } from './circle-hits';

/** The most pixels that one species takes of the rim. */
const WIDEST_PITCH = 26;
/** A narrow view names no stressed species once they are more than this. */
const CROWD = 80;
const ORIGIN = { x: 0, y: 0 };

/** Where the view of a circle is. Its camera counts in radii: zooming widens the circle, but not its lines or names. */
export class CircleView implements StageControls {
  /** The rank of the species that the keyboard or the search is on. */
  cursorRank = $state<number>();

  private readonly tree = $derived.by(() => this.content().tree);
  private readonly layoutOptions = $derived.by(() => this.content().layoutOptions);
  readonly layout = $derived(layOutCircle(this.tree, this.layoutOptions));
  private readonly annotations = $derived.by(() => this.content().annotations);
  private readonly theme = $derived.by(() => this.content().palette);
  /** Lines thinner than a pixel need more contrast than those of the rows. */
  private readonly palette = $derived({ ...this.theme, lost: mix(this.theme.lost, this.theme.muted, 0.5) });
  private readonly size = $derived.by(() => this.content().size);
  private readonly isCrowded = $derived.by(() => stressedSpecies(this.content()).length > CROWD);
  private readonly whole = $derived(
    fitWholeCircle(this.layout, this.annotations, this.palette, this.size, this.isCrowded),
  );

  readonly camera = new Camera({
    size: () => this.size,
    home: () => ({ centre: ORIGIN, scale: this.whole.circle.radius }),
    limitZoom: (zoom) => {
      const most = WIDEST_PITCH / (this.layout.step * this.whole.circle.radius);
      return zoom < 1.001 ? 1 : Math.min(zoom, Math.max(most, 3));
    },
    // The middle of the view stays on the circle or its names.
    limitCentre: ({ x, y }, scale) => {
      const farthest = scale === this.whole.circle.radius ? 0 : 1 + ZOOMED_NAME_ROOM / 2 / scale;
      const share = Math.min(1, farthest / Math.hypot(x, y) || 0);
      return { x: x * share, y: y * share };
    },
  });
  readonly isWhole: boolean = $derived(this.camera.zoom === 1);
  /** The circle at the camera's zoom, wherever the view is. */
  readonly zoomed: Circle = $derived({ ...this.whole.circle, radius: this.camera.scale });
  /** How names are set; absent where the view is too narrow for any. */
  readonly naming: Naming | undefined = $derived(
    this.isWhole ? this.whole.naming : hasRoomForAll(this.zoomed) ? 'all' : 'radial',
  );
  /** The zoomed circle, with the sector of it that is in view. */
  readonly circle: Circle = $derived.by(() => {
    const { zoomed, size } = this;
    const { centre } = this.camera;
    const reach = Math.hypot(size.width, size.height) / 2 / (distanceBetween(ORIGIN, centre) * zoomed.radius);
    if (reach >= 1) return zoomed;
    return { ...zoomed, sector: [angleOf(centre) - Math.asin(reach), angleOf(centre) + Math.asin(reach)] };
  });

  constructor(private readonly content: () => StageContent) {}

  get cursor(): RankRun | undefined {
    return this.cursorRank === undefined ? undefined : runOfOne(this.cursorRank);
  }

  /** Zooms toward the species that the user is on, if it is in view, and otherwise toward the rim. */
  zoomIn(): void {
    const { camera } = this;
    const selected = this.content().marks.selected?.at(-1);
    const rank = this.cursorRank ?? (selected === undefined ? undefined : rankOfSpecies(this.tree, selected));
    const isFollowed = rank !== undefined && this.isInView(rank);
    camera.zoomBy(ZOOM_STEP, polar(1, this.isWhole ? Math.PI : angleOf(camera.centre)));
    if (isFollowed) return camera.lookAt(this.placeOfName(rank));
    // The view moves far enough out that the names on the rim are in it.
    const least = 1 - (this.size.width / 2 - 0.8 * ZOOMED_NAME_ROOM) / camera.scale;
    if (distanceBetween(ORIGIN, camera.centre) < least) camera.lookAt(polar(least, angleOf(camera.centre)));
  }

  fit(): void {
    this.camera.goHome();
  }

  /** There is nothing to scroll, so the wheel zooms. */
  turnWheel(event: WheelEvent): void {
    const { x, y } = fromPixel(this.camera.viewport, pixelOfEvent(event));
    // Past the tips lie only names, which do not grow.
    const reach = Math.max(1, Math.hypot(x, y));
    this.camera.zoomBy(wheelZoom(event), { x: x / reach, y: y / reach });
  }

  showEdges(edges: readonly number[]): void {
    const { radius, angle, tree } = this.layout;
    const ends = edges.flatMap((edge) => [tree.network.parent[edge], tree.network.child[edge]]);
    this.showPoints(ends.map((node) => polar(radius[node], angle[node])));
  }

  /** Zooms to hold these points, with room round them. */
  private showPoints(points: readonly Point[]): void {
    if (points.length === 0) return;
    const box = boxAround(points);
    const scale =
      0.7 * Math.min(this.size.width / (box.right - box.left), this.size.height / (box.bottom - box.top));
    const zoom = scale / this.whole.circle.radius;
    this.camera.lookAt(centreOf(box), zoom < ZOOM_STEP ? 1 : zoom);
  }

  open({ from, to }: RankRun): void {
    const angles = [from, (from + to) >> 1, to - 1].map((rank) => angleOfRank(this.layout, rank));
    this.showPoints(angles.map((angle) => polar(1, angle)));
    if (this.isWhole) this.camera.lookAt(polar(0.8, angles[1]), ZOOM_STEP);
  }

  showSpecies(species: number): void {
    if (species < this.tree.leaves.length) this.showRank(rankOfSpecies(this.tree, species));
  }

  setCursor(species: number | undefined): void {
    this.cursorRank = species === undefined ? undefined : rankOfSpecies(this.tree, species);
    if (species !== undefined) this.showSpecies(species);
  }

  moveCursor(rows: number): void {
    this.cursorRank = clamp((this.cursorRank ?? -1) + rows, 0, this.tree.leaves.length - 1);
    this.showRank(this.cursorRank);
  }

  private placeOfName(rank: number): Point {
    return polar(1 + 40 / this.camera.scale, angleOfRank(this.layout, rank));
  }

  private isInView(rank: number): boolean {
    const { x, y } = toPixel(this.camera.viewport, this.placeOfName(rank));
    return this.isWhole || (Math.min(x, this.size.width - x) > 90 && Math.min(y, this.size.height - y) > 60);
  }

  private showRank(rank: number): void {
    if (!this.isInView(rank)) this.camera.lookAt(this.placeOfName(rank));
  }
}
