<script lang="ts">
  import { untrack } from 'svelte';
  import type { MapPalette } from '../../../src-core/output/map/map-colours';
  import type { MapScene } from '../../../src-core/output/map/map-scene';
  import type { MapView } from '../../../src-core/output/map/map-view';
  import { paintChoice, type MapChoice } from '../../../src-core/output/map/paint-choice';
  import { paintMap, type Shading } from '../../../src-core/output/map/paint-map';
  import { Pen } from '../../../src-core/output/map/pen';
  import { CanvasSurface } from './canvas-surface';

  interface Props {
    scene: MapScene;
    view: MapView;
    palette: MapPalette;
    shading: Shading;
    choice: MapChoice;
    mine: readonly number[];
    selected: readonly number[];
    /** Under the pointer, or reached with the keys. */
    pointed: number | undefined;
    /** While the map is being dragged. */
    isHeld?: boolean;
  }

  /** A map of more points than this is moved as a picture, and painted again when it has come to rest. */
  const MOST_POINTS = 12_000;
  const REST_MILLISECONDS = 120;

  let { scene, view, palette, shading, choice, mine, selected, pointed, isHeld }: Props = $props();
  let ground: HTMLCanvasElement;
  let marks: HTMLCanvasElement;
  let painted = $state.raw<{ view: MapView; points: number }>();

  function paintGround(): void {
    const pen = new Pen(new CanvasSurface(ground, view), scene, view);
    paintMap(pen, shading, palette);
    painted = { view, points: pen.points };
  }

  $effect(() => {
    void [scene, shading, palette];
    untrack(paintGround);
  });

  $effect(() => {
    const last = untrack(() => painted);
    if (view === last?.view || last === undefined) return;
    if (last.points < MOST_POINTS) return untrack(paintGround);
    if (isHeld) return;
    const timer = setTimeout(paintGround, REST_MILLISECONDS);
    return () => clearTimeout(timer);
  });

  function ring(pen: Pen, sites: readonly number[], stroke: string, width: number, radius: number): void {
    const places = pen.inView(sites);
    const isLarge = (place: (typeof places)[number]): boolean =>
      place.rings.length > 0 && pen.sizeOf(place) > radius;
    for (const ink of [
      { stroke: palette.surface, width: width + 2 },
      { stroke, width },
    ]) {
      pen.places(places.filter(isLarge), ink);
      for (const place of places)
        if (!isLarge(place))
          pen.surface.circle(pen.x(place.x), pen.y(place.y), Math.max(radius, pen.sizeOf(place) + 1));
    }
  }

  $effect(() => {
    const pen = new Pen(new CanvasSurface(marks, view), scene, view);
    paintChoice(pen, choice, palette);
    ring(pen, mine, palette.text, 1.6, mine.length > 50 ? 2 : 9);
    ring(pen, selected, palette.selected, 2.6, selected.length > 50 ? 2 : 10.5);
    if (pointed !== undefined) ring(pen, [pointed], palette.text, 1.4, 5);
  });

  const transform = $derived.by(() => {
    const { left, top, scale } = painted?.view ?? view;
    const [x, y] = [(left - view.left) * view.scale, (top - view.top) * view.scale];
    return `translate(${x}px, ${y}px) scale(${view.scale / scale})`;
  });
</script>

<canvas bind:this={ground} style:width="{painted?.view.width}px" style:transform aria-hidden="true"></canvas>
<canvas bind:this={marks} style:width="{view.width}px" aria-hidden="true"></canvas>

<style>
  canvas {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
    pointer-events: none;
  }
</style>
