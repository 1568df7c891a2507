<script lang="ts">
  import { formatCount } from '../../src-core/base/words/numbers';
  import { getWorkspace } from '../state/workspace';
  import Name from '../components/Name.svelte';

  let {
    label,
    some,
    count = some.length,
  }: { label: string; some: readonly number[]; count?: number } = $props();
  const workspace = getWorkspace();
  const { noun, names } = $derived(workspace.candidates);
</script>

{#if some.length > 0}
  <div class="row wrap" role="group" aria-label={label}>
    <span class="hint">{label}</span>
    {#each some as one (one)}
      <button class="tag clipped" title="Select it" onclick={() => workspace.focus.select([one], noun)}>
        <Name label={names[one]} {noun} />
      </button>
    {/each}
    {#if count > some.length}<span class="hint">and {formatCount(count - some.length)} more</span>{/if}
  </div>
{/if}

<style>
  div {
    gap: 4px;
  }
  button {
    max-width: 100%;
    color: var(--accent);
  }
  button:hover {
    text-decoration: underline;
  }
</style>
