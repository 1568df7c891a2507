<script lang="ts">
  import { formatCount } from '../../src-core/base/words/numbers';
  import { getWorkspace } from '../state/workspace';

  let {
    label,
    some,
    count = some.length,
  }: { label: string; some: readonly number[]; count?: number } = $props();
  const { sites, focus } = getWorkspace();
</script>

{#if some.length > 0}
  <div class="row wrap" role="group" aria-label={label}>
    <span class="hint">{label}</span>
    {#each some as site (site)}
      <button class="tag clipped" title="Select it" onclick={() => focus.selectSites([site])}>
        {sites.names[site]}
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
