<script lang="ts">
  import type { Tab } from '../state/focus.svelte';
  import { getWorkspace } from '../state/workspace';

  const { project, results, focus } = getWorkspace();
  const isUnproved = $derived(
    results.displayedSet !== undefined && results.displayedAnswer?.solution.status !== 'optimal',
  );
  const tabs: [Tab, string][] = $derived([
    ['optimal', isUnproved ? 'Best so far' : 'Optimal set'],
    ...(project.siteFiles ? [['sites', 'Sites'] satisfies [Tab, string]] : []),
    ['species', 'Species'],
    ['selection', 'My selection'],
    ['structure', 'Structure'],
  ]);

  function onkeydown(event: KeyboardEvent, index: number): void {
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    const [tab] = tabs[(target + tabs.length) % tabs.length];
    focus.show(tab);
    document.getElementById(`tab-${tab}`)?.focus();
  }
</script>

<div role="tablist" aria-label="Details" class:isFull={tabs.length > 4}>
  {#each tabs as [tab, name], index (tab)}
    <button
      role="tab"
      id="tab-{tab}"
      aria-controls="tab-panel"
      aria-selected={tab === focus.tab}
      tabindex={tab === focus.tab ? 0 : -1}
      onclick={() => focus.show(tab)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      {name}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    gap: 17px;
    height: 42px;
  }
  .isFull {
    gap: 11px;
    font-size: 12px;
  }
  button {
    border-block: 2px solid transparent;
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
  }
  button:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true'] {
    border-bottom-color: var(--accent);
  }
</style>
