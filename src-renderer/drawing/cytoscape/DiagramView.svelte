<script lang="ts">
  import { onMount } from 'svelte';
  import type { Diagram } from '../../../src-core/output/figure/diagram';
  import type { Camera } from '../camera.svelte';
  import { DiagramCanvas, type DiagramEvents } from './diagram-canvas';

  interface Props extends DiagramEvents {
    diagram: Diagram;
    camera: Camera;
    /** The pixels of the diagram that make one unit of the camera. */
    magnification?: number;
    chosenCount?: number;
  }

  let { diagram, camera, magnification, chosenCount = 0, ...events }: Props = $props();

  let container: HTMLElement;
  let canvas = $state.raw<DiagramCanvas>();

  function start(): void {
    canvas = new DiagramCanvas(container, camera, events);
  }

  onMount(() => {
    // The first frame settles the size, which the legend changes. A drawing made before that would be made twice.
    let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(start)));
    return () => {
      cancelAnimationFrame(frame);
      canvas?.destroy();
    };
  });

  $effect(() => canvas?.show(diagram));
  $effect(() => canvas?.look(camera.viewport, magnification));
</script>

<div class="canvas" bind:this={container}></div>
<!-- Cytoscape paints everything again when an attribute of its container changes, so the count stands apart. -->
{#if canvas}<span hidden data-chosen={chosenCount}></span>{/if}

<style>
  .canvas {
    position: absolute;
    inset: 0;
  }
</style>
