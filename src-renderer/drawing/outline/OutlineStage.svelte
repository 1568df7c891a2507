<script lang="ts">
  import { onMount } from 'svelte';
  import DiagramView from '../cytoscape/DiagramView.svelte';
  import type { StageProps } from '../stage';
  import { OutlineView } from './outline-view.svelte';

  let { content, onready, onsummary, onhover, onactivate }: StageProps = $props();

  const view = new OutlineView(() => content);
  const { camera } = view;

  onMount(() => onready(view));

  $effect(() => {
    // The outline shows every split, so the legend and the toolbar have no minor edges to speak of.
    const layout = { tree: { ...content.tree, minorEdges: [] }, span: 1, arrows: [], isStretched: false };
    const note = view.drawing.unnamed > 0 ? 'Zoom in for more names.' : undefined;
    onsummary({ layout, treeWidth: view.whole.scale * camera.scale, note });
  });
</script>

<DiagramView
  diagram={view.drawing.diagram}
  {camera}
  magnification={view.magnification}
  chosenCount={content.marks.chosen?.length}
  targetAt={(point) => ({ run: view.runAt(point) })}
  onclick={onactivate}
  {onhover}
/>
