<script lang="ts">
  import { untrack } from 'svelte';
  import type { Viewport } from '../../../src-core/output/layout/geometry';
  import type { MapScene } from '../../../src-core/output/map/map-scene';
  import { Pen } from '../../../src-core/output/map/pen';
  import { CanvasSurface } from './canvas-surface';

  interface Props {
    name: string;
    scene: MapScene;
    view: Viewport;
    /** Paints the layer. It runs again whenever the state that it reads changes. */
    paint: (pen: Pen) => void;
    /** Whether the pointer holds the map, as in a drag. */
    isHeld?: boolean;
  }

  /** A layer of more points than this is moved as a picture, and painted again when it has come to rest. */
  const MOST_POINTS = 4000;
  /** The milliseconds without a move that count as rest. A drag often pauses and goes on. */
  const REST = { free: 120, held: 400 };

  let { name, scene, view, paint, isHeld }: Props = $props();
  let canvas: HTMLCanvasElement;
  let painted = $state.raw<{ view: Viewport; points: number }>();
  /** How often a move has asked for fresh paint. */
  let requests = $state(0);

  $effect(() => {
    void requests;
    const now = untrack(() => view);
    const pen = new Pen(new CanvasSurface(canvas, now), scene, now);
    paint(pen);
    painted = { view: now, points: pen.points };
  });

  $effect(() => {
    const last = untrack(() => painted);
    if (view === last?.view || last === undefined) return;
    const repaint = (): void => void untrack(() => requests++);
    if (last.points < MOST_POINTS) return repaint();
    const timer = setTimeout(repaint, isHeld ? REST.held : REST.free);
    return () => clearTimeout(timer);
  });

  const transform = $derived.by(() => {
    const { left, top, scale } = painted?.view ?? view;
    const x = (left - view.left) * view.scale;
    const y = (top - view.top) * view.scale;
    return `translate(${x}px, ${y}px) scale(${view.scale / scale})`;
  });
</script>

<canvas
  bind:this={canvas}
  data-layer={name}
  style:width="{painted?.view.width}px"
  style:transform
  aria-hidden="true"
></canvas>

<style>
  canvas {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
    pointer-events: none;
  }
</style>
