<script lang="ts">
  import LongList from '../components/LongList.svelte';
  import SpeciesName from '../components/SpeciesName.svelte';
  import { getWorkspace } from '../state/workspace';

  let { label, some }: { label: string; some: readonly number[] } = $props();
  const { species, focus } = getWorkspace();
</script>

<LongList {label} items={some} page={4}>
  {#snippet item(one)}
    <button class="clipped" title="Show its sites" onclick={() => focus.select([one])}>
      <SpeciesName label={species.names[one]} />
    </button>
  {/snippet}
</LongList>

<style>
  button {
    display: block;
    max-width: 100%;
    padding-inline: 10px 2px;
  }
  button:hover {
    color: var(--accent);
    text-decoration: underline;
  }
</style>
