<script lang="ts">
  import type { Mapping } from '../../src-core/species/mapping';
  import type { Preview } from '../../src-core/species/preview-table';
  import FaultText from '../parts/FaultText.svelte';
  import LongList from '../parts/LongList.svelte';
  import UnmatchedNames from '../parts/UnmatchedNames.svelte';

  /** The dialog shows these in a form that can be acted on. */
  const SHOWN_OTHERWISE = ['unmatched-names', 'table-columns'];

  let { preview, oncorrect }: { preview: Preview; oncorrect: (mapping: Mapping) => void } = $props();
  const { mapping, faults, unmatched, notices } = $derived(preview);
</script>

{#if faults.length > 0}
  <div class="callout danger" role="alert">
    <LongList label="What must be put right" items={faults} page={3}>
      {#snippet item(fault, index)}<div class:later={index > 0}><FaultText {fault} /></div>{/snippet}
    </LongList>
  </div>
{/if}
<UnmatchedNames
  {unmatched}
  onaccept={(written, name) => oncorrect({ ...mapping, aliases: [...mapping.aliases, [written, name]] })}
/>
{#each notices.filter(({ code }) => !SHOWN_OTHERWISE.includes(code)) as { message }, index (index)}
  <p class="callout">{message}</p>
{/each}

<style>
  .later {
    margin-top: 10px;
  }
</style>
