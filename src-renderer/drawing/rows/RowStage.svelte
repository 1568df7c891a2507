<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { rowDiagram } from '../../../src-core/output/figure/row-diagram';
  import { visibleBox } from '../../../src-core/output/layout/geometry';
  import DiagramView from '../cytoscape/DiagramView.svelte';
  import type { StageProps } from '../stage';
  import { NAME_FONT_SIZE } from './row-frame';
  import { RowView } from './row-view.svelte';
  import Scrollbar from './Scrollbar.svelte';

  /** Names cannot be read in rows of fewer pixels than this. */
  const LOWEST_LEGIBLE_ROW = 6;
  /** Cytoscape is given the rows in view and a margin, in steps of this many pixels, so most scrolling adds nothing. */
  const MARGIN_STEP = 150;

  let { content, onready, onsummary, onhover, onactivate }: StageProps = $props();

  const view = untrack(() => new RowView(content));
  const { camera } = view;
  const { scene, currentRow } = $derived(view);
  const nameWidth = $derived(view.frame.nameWidth);
  const diagramBetween = $derived(
    rowDiagram(scene, view.content, { fontSize: NAME_FONT_SIZE, nameWidth, currentRow }, camera.scale),
  );
  const visible = $derived(visibleBox(camera.viewport));
  const top = $derived(MARGIN_STEP * Math.floor(visible.top / MARGIN_STEP - 0.2));
  const bottom = $derived(MARGIN_STEP * Math.ceil(visible.bottom / MARGIN_STEP + 0.2));
  const shares = $derived({
    top: Math.max(visible.top / scene.height, 0),
    bottom: Math.min(visible.bottom / scene.height, 1),
  });

  onMount(() => onready(view));

  $effect.pre(() => {
    const latest = content;
    untrack(() => view.update(latest));
  });
  $effect(() => {
    const { left, scale } = camera.viewport;
    const note = scene.rowHeight * scale < LOWEST_LEGIBLE_ROW ? 'Zoom in to read the names.' : undefined;
    onsummary({ layout: scene, treeWidth: scene.width * scale, rootX: -left * scale, note });
  });
</script>

<DiagramView
  diagram={diagramBetween(top, bottom)}
  {camera}
  chosenCount={view.content.marks.chosen?.length}
  targetAt={(point) => view.targetAt(point)}
  onclick={onactivate}
  {onhover}
/>
{#if shares.bottom - shares.top < 0.99}<div class="cut"></div>{/if}
<Scrollbar {...shares} onscroll={(share) => camera.panBy(0, -share * scene.height * camera.scale)} />

<style>
  .cut {
    position: absolute;
    inset: 0;
    pointer-events: none;
    box-shadow:
      inset 0 1px var(--border),
      inset 0 -1px var(--border);
  }
</style>
