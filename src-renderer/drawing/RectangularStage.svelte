<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { Canvas, type Viewport } from './canvas';
  import type { Pointed } from './controls';
  import type { StageProps } from './drawing-props';
  import { Drawing } from './drawing.svelte';
  import type { DrawnItem } from './elements';
  import { LOWEST_LEGIBLE_ROW } from './picture';
  import Scrollbar from './Scrollbar.svelte';

  let { content, onready, onsummary, onhover, onactivate }: StageProps = $props();

  let container: HTMLElement;
  let viewport = $state.raw<Viewport>({ zoom: 1, left: 0, top: 0, bottom: 1 });
  let canvas: Canvas;
  let drawing = $state.raw<Drawing>();
  const scene = $derived(drawing?.scene);
  const theme = $derived(content.theme);

  function pointedOf({ edge, row = -1 }: DrawnItem): Pointed {
    const tip = scene?.rows[row];
    return { edge, run: tip && { from: tip.first, to: tip.first + tip.count } };
  }

  onMount(() => {
    canvas = new Canvas(container, theme, {
      onclick: (subject, additive) => onactivate(pointedOf(subject), additive),
      onhover: (subject, at) => onhover(pointedOf(subject), at),
      onviewport: (now) => (viewport = now),
      onmove() {
        onhover({}, { x: 0, y: 0 });
        drawing?.moved();
      },
    });
    onready((drawing = new Drawing(canvas, content)));
    return () => canvas.destroy();
  });

  $effect(() => {
    const now = content;
    untrack(() => drawing?.update(now));
  });
  $effect(() => {
    if (!scene) return;
    const { zoom, left } = viewport;
    const note = scene.rowHeight * zoom < LOWEST_LEGIBLE_ROW ? 'Zoom in to read the names.' : undefined;
    onsummary({ drawn: scene, pixels: scene.width * zoom, left, note });
  });
</script>

<div class="canvas" class:cut={viewport.bottom - viewport.top < 0.99} bind:this={container}></div>
{#if scene}<Scrollbar {viewport} onscroll={(share) => drawing?.panBy(0, -share * scene.height)} />{/if}

<style>
  .canvas {
    position: absolute;
    inset: 0;
  }
  .cut {
    box-shadow:
      inset 0 1px var(--border),
      inset 0 -1px var(--border);
  }
</style>
