<script lang="ts">
  import { PUBLISHED_TREES } from '../../src-core/model/taxonomy';

  let { open = false }: { open?: boolean } = $props();
</script>

<details {open}>
  <summary>Where published trees are found</summary>
  <dl>
    {#each PUBLISHED_TREES as { group, source } (source)}
      <dt>{group}</dt>
      <dd>{source}</dd>
    {/each}
  </dl>
  <p class="hint">Download one as Newick or NEXUS. It may hold more species than yours.</p>
</details>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 3px 18px;
    margin: 8px 0;
  }
  dt {
    color: var(--text-muted);
  }
  dd {
    user-select: text;
  }
</style>
