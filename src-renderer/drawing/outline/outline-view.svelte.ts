import type { SplitCycle } from '../../../src-core/model/network/splits';
import {
  drawOutline,
  fitOutline,
  outlinePixel,
  type OutlineDrawing,
} from '../../../src-core/output/figure/outline-diagram';
import {
  boxAround,
  clamp,
  contains,
  distanceToSegment,
  fromPixel,
  visibleBox,
  type Box,
  type Point,
} from '../../../src-core/output/layout/geometry';
import { rankOfSpecies, runOfOne, type RankRun } from '../../../src-core/output/layout/major-tree';
import { layOutOutline } from '../../../src-core/output/layout/split-outline';
import { Camera, wheelZoom, ZOOM_STEP } from '../camera.svelte';
import { pixelOfEvent } from '../pointer.svelte';
import type { StageContent, StageControls } from '../stage';

const FONT_SIZE = 11;
const MOST_ZOOM = 200;
/** The most pixels that a name takes once the view is zoomed. */
const ZOOMED_NAME_WIDTH = 240;
/** A zoomed view is drawn with a margin, in steps of this many pixels, so that most panning redraws nothing. */
const MARGIN_STEP = 300;

/** Where the outline of a split network is looked at. The camera's unit is a pixel of the whole view. */
export class OutlineView implements StageControls {
  private current = $state<number>();
  private readonly network = $derived.by(() => this.content().tree.network);
  private readonly outline = $derived(layOutOutline(this.network, this.network.splits?.cycle as SplitCycle));
  readonly whole = $derived.by(() =>
    fitOutline(this.outline, this.content(), this.content().size, FONT_SIZE),
  );

  readonly camera = new Camera({
    size: () => this.content().size,
    home: () => ({ centre: { x: 0, y: 0 }, scale: 1 }),
    limitZoom: (zoom) => clamp(zoom, 1, MOST_ZOOM),
    limitCentre: ({ x, y }) => {
      const { left, top, right, bottom } = this.whole.region;
      return { x: clamp(x, left, right), y: clamp(y, top, bottom) };
    },
  });

  /** The outline is drawn anew at each step of the zoom, so that it opens out while its names keep their size. */
  readonly magnification = $derived(
    ZOOM_STEP ** Math.round(Math.log(this.camera.zoom) / Math.log(ZOOM_STEP)),
  );

  /** The region as text, which changes only when its value does. */
  private readonly packedRegion = $derived.by(() => {
    if (this.magnification === 1) return JSON.stringify(this.whole.region);
    const { left, top, right, bottom } = visibleBox(this.camera.viewport);
    const step = (value: number, side: number): number =>
      MARGIN_STEP * Math.round((value * this.magnification) / MARGIN_STEP + side);
    return JSON.stringify({
      left: step(left, -1),
      top: step(top, -1),
      right: step(right, 1),
      bottom: step(bottom, 1),
    });
  });

  readonly drawing: OutlineDrawing = $derived.by(() => {
    const { whole, magnification, current } = this;
    return drawOutline(this.outline, this.content(), {
      ...whole,
      scale: whole.scale * magnification,
      region: JSON.parse(this.packedRegion) as Box,
      nameWidth: magnification === 1 ? whole.nameWidth : ZOOMED_NAME_WIDTH,
      current,
    });
  });

  constructor(private readonly content: () => StageContent) {}

  get cursor(): RankRun | undefined {
    return this.runOf(this.current);
  }

  /** The species whose name lies at a point of the drawing. */
  runAt(point: Point): RankRun | undefined {
    const label = this.drawing.labels.find(({ line }) => distanceToSegment(point, line) <= FONT_SIZE / 2);
    return this.runOf(label?.tip.species);
  }

  /** Zooms towards the middle of the tips in view, since a long branch may leave the centre of the view empty. */
  zoomIn(): void {
    const visible = visibleBox(this.camera.viewport);
    const tips = this.outline.tips
      .map((tip) => outlinePixel(this.whole, tip))
      .filter((tip) => contains(visible, boxAround([tip])));
    const mean = (axis: 'x' | 'y'): number => tips.reduce((sum, tip) => sum + tip[axis], 0) / tips.length;
    this.camera.zoomBy(ZOOM_STEP, tips.length > 0 ? { x: mean('x'), y: mean('y') } : undefined);
  }

  fit(): void {
    this.camera.goHome();
  }

  turnWheel(event: WheelEvent): void {
    this.camera.zoomBy(wheelZoom(event), fromPixel(this.camera.viewport, pixelOfEvent(event)));
  }

  /** Moves the cursor round the cycle. */
  moveCursor(places: number): void {
    const { tips } = this.outline;
    const place = tips.findIndex(({ species }) => species === this.current);
    this.setCursor(tips[clamp(place + places, 0, tips.length - 1)].species);
  }

  setCursor(species: number | undefined): void {
    this.current = species;
    if (species !== undefined) this.showSpecies(species);
  }

  showSpecies(species: number): void {
    const tip = this.outline.tips.find((one) => one.species === species);
    if (tip === undefined) return;
    const point = outlinePixel(this.whole, tip);
    if (!contains(visibleBox(this.camera.viewport), boxAround([point]))) this.camera.glideTo(point);
  }

  /** An outline has no clades to open. */
  open(): void {}

  private runOf(species: number | undefined): RankRun | undefined {
    if (species === undefined || species >= this.network.species.length) return undefined;
    return runOfOne(rankOfSpecies(this.content().tree, species));
  }
}
