<script lang="ts">
  import Collapse from '@lucide/svelte/icons/chevrons-down-up';
  import Expand from '@lucide/svelte/icons/chevrons-up-down';
  import Fit from '@lucide/svelte/icons/maximize';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { Snippet } from 'svelte';
  import type { ViewOptions } from '../../src-core/output/layout/view-options';
  import { MOST_ROWS, type Drawing } from './drawing.svelte';
  import MinorEdgeFilter from './MinorEdgeFilter.svelte';

  interface Props {
    drawing: Drawing | undefined;
    view: ViewOptions;
    /** The search field. */
    children: Snippet;
  }

  let { drawing, view = $bindable(), children }: Props = $props();
  const scene = $derived(drawing?.scene);
  const species = $derived(scene?.tree.leaves.length ?? 0);
  const isScaled = $derived(scene?.span !== undefined);
</script>

{#snippet tool(label: string, Icon: typeof Fit, onclick: () => void, hint = '')}
  <button class="button quiet icon" aria-label={label} title={label + hint} {onclick}>
    <Icon size={16} aria-hidden="true" />
  </button>
{/snippet}

<div class="toolbar">
  {@render children()}
  <div class="segmented" role="group" aria-label="Branch lengths">
    <button
      aria-pressed={isScaled}
      title="Draw branch lengths to scale"
      onclick={() => (view = { ...view, branches: 'scaled' })}
    >
      Scaled
    </button>
    <button
      aria-pressed={!isScaled}
      title="Draw only the order of branching"
      onclick={() => (view = { ...view, branches: 'cladogram' })}
    >
      Cladogram
    </button>
  </div>
  <div class="tools">
    {#if scene?.tree.minorEdges.length}<MinorEdgeFilter bind:view />{/if}
    {#if scene && scene.rows.length < species && species <= MOST_ROWS}
      {@render tool('Expand all clades', Expand, () => drawing?.expandAll())}
    {/if}
    {#if drawing?.isExpanded}{@render tool('Collapse clades', Collapse, () => drawing?.collapse())}{/if}
    {@render tool('Zoom out', ZoomOut, () => drawing?.zoomOut(), ' (or Ctrl and the wheel)')}
    {@render tool('Zoom in', ZoomIn, () => drawing?.zoomIn(), ' (or Ctrl and the wheel)')}
    {@render tool('Fit to window', Fit, () => drawing?.fit())}
  </div>
</div>

<style>
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 8px;
    align-items: center;
    padding: 7px 10px 6px 14px;
  }
  .segmented {
    flex: none;
  }
  .tools {
    display: flex;
  }
</style>
