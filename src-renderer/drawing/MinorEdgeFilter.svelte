<script lang="ts">
  import Spline from '@lucide/svelte/icons/spline';
  import { MINOR_EDGE_FILTERS, type ViewOptions } from '../../src-core/output/layout/view-options';
  import { getWorkspace } from '../state/workspace';

  const { project } = getWorkspace();
  const { view } = $derived(project);
  let isOpen = $state(false);
  let root: HTMLElement;
  let button: HTMLButtonElement;

  const LABELS: Record<ViewOptions['minorEdges'], string> = {
    auto: 'The likeliest, as many as stay readable',
    all: 'All',
    kept: 'Those that carry kept diversity',
    none: 'None',
  };
  const usesThreshold = $derived(view.minorEdges === 'all' || view.minorEdges === 'kept');

  function closeIfOutside({ target }: Event): void {
    if (!root.contains(target as Node)) isOpen = false;
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key !== 'Escape' || !isOpen) return;
    isOpen = false;
    button.focus();
  }

  function setThreshold(minProbability: number): void {
    project.changeView({ minProbability, minorEdges: usesThreshold ? view.minorEdges : 'all' });
  }
</script>

<svelte:window onpointerdowncapture={closeIfOutside} onfocusin={closeIfOutside} {onkeydown} />

<div class="filter" bind:this={root}>
  <button
    bind:this={button}
    class="button quiet icon"
    aria-label="Filter minor edges"
    title="Filter minor edges"
    aria-expanded={isOpen}
    onclick={() => (isOpen = !isOpen)}
  >
    <Spline size={16} aria-hidden="true" />
  </button>
  {#if isOpen}
    <div class="menu" role="group" aria-label="Minor edges to draw">
      <strong>Minor edges to draw</strong>
      <p class="hint">
        A minor edge leads to a hybrid from its less likely parent. Hiding one changes no result.
      </p>
      {#each MINOR_EDGE_FILTERS as minorEdges (minorEdges)}
        <label class="row">
          <input
            type="radio"
            name="minor-edges"
            checked={view.minorEdges === minorEdges}
            onchange={() => project.changeView({ minorEdges })}
          />
          {LABELS[minorEdges]}
        </label>
      {/each}
      <label class="threshold">
        Probability at least {(usesThreshold ? view.minProbability : 0).toFixed(2)}
        <input
          type="range"
          min="0"
          max="0.5"
          step="0.01"
          value={usesThreshold ? view.minProbability : 0}
          oninput={(event) => setThreshold(event.currentTarget.valueAsNumber)}
        />
      </label>
    </div>
  {/if}
</div>

<style>
  .filter {
    position: relative;
  }
  .menu {
    position: absolute;
    z-index: 3;
    top: calc(100% + 6px);
    right: -60px;
    display: grid;
    gap: 7px;
    width: max-content;
    max-width: 300px;
    padding: 12px 14px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .threshold {
    display: grid;
    gap: 8px;
    margin-top: 3px;
    padding-top: 9px;
    border-top: 1px solid var(--border);
    font-variant-numeric: tabular-nums;
  }
</style>
