<script lang="ts">
  import { untrack } from 'svelte';
  import type { Viewport } from '../../../src-core/output/layout/geometry';
  import type { MapPalette } from '../../../src-core/output/map/map-colours';
  import type { MapScene } from '../../../src-core/output/map/map-scene';
  import { paintChoice, paintRings, type MapChoice } from '../../../src-core/output/map/paint-choice';
  import { paintMap, type Shading } from '../../../src-core/output/map/paint-map';
  import { Pen } from '../../../src-core/output/map/pen';
  import { CanvasSurface } from './canvas-surface';

  interface Props {
    scene: MapScene;
    view: Viewport;
    palette: MapPalette;
    shading: Shading;
    choice: MapChoice;
    mine: readonly number[];
    selected: readonly number[];
    /** The site under the pointer, or reached with the keys. */
    pointed: number | undefined;
    /** Whether the pointer holds the map, as in a drag. */
    isHeld?: boolean;
  }

  /** A map of more points than this is moved as a picture, and painted again when it has come to rest. */
  const MOST_POINTS = 12_000;
  const REST_MILLISECONDS = 120;

  let { scene, view, palette, shading, choice, mine, selected, pointed, isHeld }: Props = $props();
  let ground: HTMLCanvasElement;
  let marks: HTMLCanvasElement;
  let painted = $state.raw<{ view: Viewport; points: number }>();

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

  $effect(() => {
    const pen = new Pen(new CanvasSurface(marks, view), scene, view);
    paintChoice(pen, choice, palette);
    paintRings(pen, mine, { colour: palette.text, width: 1.6 }, mine.length > 50 ? 2 : 9, palette);
    paintRings(
      pen,
      selected,
      { colour: palette.selected, width: 2.6 },
      selected.length > 50 ? 2 : 10.5,
      palette,
    );
    if (pointed !== undefined) paintRings(pen, [pointed], { colour: palette.text, width: 1.4 }, 5, palette);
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
