<script lang="ts">
  import { onMount } from 'svelte';
  import { DiagramCanvas } from '../cytoscape/diagram-canvas';
  import type { StageProps } from '../stage';
  import { OutlineView } from './outline-view.svelte';

  let { content, onready, onsummary, onhover, onactivate }: StageProps = $props();

  let container: HTMLElement;
  let canvas = $state.raw<DiagramCanvas>();
  const view = new OutlineView(() => content);
  const { camera } = view;

  onMount(() => {
    canvas = new DiagramCanvas(container, camera, {
      targetAt: (point) => ({ run: view.runAt(point) }),
      onclick: onactivate,
      onhover,
    });
    onready(view);
    return () => canvas?.destroy();
  });

  $effect(() => canvas?.show(view.drawing.diagram));
  $effect(() => canvas?.look(camera.viewport, view.magnification));
  $effect(() => {
    // The outline shows every split, so the legend and the toolbar have no minor edges to speak of.
    const layout = { tree: { ...content.tree, minorEdges: [] }, span: 1, arrows: [], isStretched: false };
    const note = view.drawing.unnamed > 0 ? 'Zoom in for more names.' : undefined;
    onsummary({ layout, treeWidth: view.whole.scale * camera.scale, note });
  });
</script>

<div class="canvas" bind:this={container}></div>
<span hidden data-chosen={content.marks.chosen?.length ?? 0}></span>

<style>
  .canvas {
    position: absolute;
    inset: 0;
  }
</style>
