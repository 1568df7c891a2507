<script lang="ts">
  import Collapse from '@lucide/svelte/icons/chevrons-down-up';
  import Expand from '@lucide/svelte/icons/chevrons-up-down';
  import Fit from '@lucide/svelte/icons/maximize';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { Snippet } from 'svelte';
  import { capitalise } from '../../src-core/base/words/words';
  import { ringColumns } from '../../src-core/output/layout/species-columns';
  import IconButton from '../components/IconButton.svelte';
  import { getWorkspace } from '../state/workspace';
  import MinorEdgeFilter from './MinorEdgeFilter.svelte';
  import { MOST_UNFOLDED, RowView } from './rows/row-view.svelte';
  import type { StageControls, StageSummary } from './stage';

  interface Props {
    controls: StageControls | undefined;
    zoomOut: () => void;
    summary: StageSummary | undefined;
    isRound: boolean;
    isOutline: boolean;
    /** The search field. */
    children: Snippet;
  }

  let { controls, zoomOut, summary, isRound, isOutline, children }: Props = $props();
  const { project } = getWorkspace();
  const { view, rows } = $derived(project);
  const { splits } = $derived(project.network);
  const WHEEL = ' (or Ctrl and the wheel)';
  const rowView = $derived(controls instanceof RowView ? controls : undefined);
  const columns = $derived(isRound ? ringColumns(rows) : []);
  const shown = $derived(isOutline ? 'auto' : isRound ? 'circular' : 'rectangular');
  const scene = $derived(rowView?.scene);
  const species = $derived(scene?.tree.leaves.length ?? 0);
  const isScaled = $derived(summary?.layout.span !== undefined);
</script>

{#snippet shape(layout: typeof shown, icon: string)}
  {@const label = layout === 'auto' ? 'Unrooted outline' : `${capitalise(layout)} layout`}
  <button
    class="shape"
    aria-pressed={layout === shown}
    aria-label={label}
    title={label}
    onclick={() => project.changeView({ layout })}
  >
    <svg width="16" height="16" aria-hidden="true"><path d={icon} /></svg>
  </button>
{/snippet}

<div class="toolbar">
  {@render children()}
  {#if columns.length > 0}
    <select
      aria-label="Column to show as a ring"
      value={columns.includes(view.ring ?? '') ? view.ring : ''}
      onchange={({ currentTarget }) => project.changeView({ ring: currentTarget.value })}
    >
      <option value="">Ring…</option>
      {#each columns as column (column)}<option value={column}>{capitalise(column)}</option>{/each}
    </select>
  {/if}
  <div class="segmented" role="group" aria-label="Layout">
    {#if splits?.cycle}{@render shape(
        'auto',
        'M5 6.5 9.5 4.5 11 9.5 6.5 11.5ZM5 6.5 1 4.5M9.5 4.5 11.5 1M11 9.5 15 11.5M6.5 11.5 4.5 15',
      )}{/if}
    {@render shape('rectangular', 'M1 7h3M15 2.5H4v8.5h4M15 8H8v6h7')}
    {@render shape(
      'circular',
      'M8 8 8.0 4.0M4.1 1.8 5.9 4.6A4 4 0 0 1 10.1 4.6L11.9 1.8M8 8 11.5 10.0M15.3 7.7 12.0 7.9A4 4 0 0 1 9.9 11.5L11.4 14.4M8 8 4.5 10.0M4.6 14.4 6.1 11.5A4 4 0 0 1 4.0 7.9L0.7 7.7',
    )}
  </div>
  {#if !isOutline}<div class="segmented" role="group" aria-label="Branch lengths">
      <button
        aria-pressed={isScaled}
        title="Draw branch lengths to scale"
        onclick={() => project.changeView({ branches: 'scaled' })}
      >
        Scaled
      </button>
      <button
        aria-pressed={!isScaled}
        title="Draw only the order of branching"
        onclick={() => project.changeView({ branches: 'cladogram' })}
      >
        Cladogram
      </button>
    </div>{/if}
  <div class="tools">
    {#if summary?.layout.tree.minorEdges.length && !splits}<MinorEdgeFilter />{/if}
    {#if scene && scene.rows.length < species && species <= MOST_UNFOLDED}
      <IconButton label="Expand all clades" icon={Expand} onclick={() => rowView?.expandAll()} />
    {/if}
    {#if rowView?.isExpanded}<IconButton
        label="Collapse clades"
        icon={Collapse}
        onclick={() => rowView?.collapse()}
      />{/if}
    <div class="tools zoom">
      <IconButton label="Zoom out" icon={ZoomOut} onclick={zoomOut} hint={WHEEL} />
      <IconButton label="Zoom in" icon={ZoomIn} onclick={() => controls?.zoomIn()} hint={WHEEL} />
    </div>
    <IconButton label="Fit to window" icon={Fit} onclick={() => controls?.fit()} />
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
  .segmented .shape {
    display: grid;
    place-items: center;
    padding-inline: 6px;
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.3;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  select {
    max-width: 90px;
    height: 28px;
  }
  @container drawing (width < 560px) {
    .toolbar {
      column-gap: 4px;
      padding-inline: 8px 4px;
    }
    .segmented button {
      padding-inline: 5px;
      font-size: 11.5px;
    }
  }
  /* In a narrow pane each switch shows only its other choice, as a link. The wheel, the keys and the menu zoom. */
  @container drawing (width < 460px) {
    .segmented {
      background: none;
    }
    .segmented button {
      color: var(--accent);
    }
    .segmented button[aria-pressed='true'],
    .tools.zoom {
      display: none;
    }
    .toolbar {
      flex-wrap: nowrap;
    }
    select {
      max-width: 64px;
    }
  }
  .tools {
    display: flex;
  }
</style>
