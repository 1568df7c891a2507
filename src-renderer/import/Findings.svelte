<script lang="ts">
  import { suggestedFirst } from '../../src-core/input/names/name-lists';
  import { assignColumn, type Mapping } from '../../src-core/input/species/mapping';
  import type { Preview } from '../../src-core/input/species/preview-table';
  import FaultText from '../components/FaultText.svelte';
  import LongList from '../components/LongList.svelte';
  import UnmatchedNames from '../components/UnmatchedNames.svelte';

  /** The dialog shows these in a form that can be acted on. */
  const SHOWN_OTHERWISE = ['unmatched-names', 'table-columns', 'extinction-column'];

  let { preview, oncorrect }: { preview: Preview; oncorrect: (mapping: Mapping) => void } = $props();
  const { mapping, unmatched, notices, headers, extinctionColumns } = $derived(preview);
  // The offer of a chance of extinction says what such a table lacks, and mends it.
  const faults = $derived(
    preview.faults.filter(({ code }) => code !== 'no-columns' || extinctionColumns.length === 0),
  );
</script>

{#if faults.length > 0}
  <div class="callout danger" role="alert">
    <LongList label="What must be put right" items={faults} page={3}>
      {#snippet item(fault, index)}<div class:later={index > 0}><FaultText {fault} /></div>{/snippet}
    </LongList>
  </div>
{/if}
{#each extinctionColumns as column (column)}
  <div class="callout warning row">
    <span class="grow">
      <strong>{headers[column]}</strong> looks like a chance of extinction, and is not used.
    </span>
    <button
      class="button small"
      onclick={() => oncorrect({ ...mapping, columns: assignColumn(mapping.columns, 'extinction', column) })}
    >
      Read as 1 − baseline
    </button>
  </div>
{/each}
{#if mapping.columns.extinction !== undefined}
  <p class="callout">
    The baseline, a species' chance of surviving if not protected, is 1 − <strong>
      {headers[mapping.columns.extinction]}
    </strong>.
  </p>
{/if}
<UnmatchedNames
  unmatched={suggestedFirst(unmatched)}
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
