<script lang="ts">
  import { countOf } from '../../src-core/base/words/words';
  import type { Status } from '../../src-core/model/species-fields';
  import SelectionBar from '../components/SelectionBar.svelte';
  import { getWorkspace } from '../state/workspace';

  const { sites, focus } = getWorkspace();
  const selected = $derived(focus.selectedSites);
  const mine = $derived(new Set(sites.mine));
</script>

{#snippet statusButton(status: Status, text: string, title: string)}
  {@const isSet = selected.every((site) => sites.list[site].status === status)}
  <button
    class="button small"
    {title}
    aria-pressed={isSet}
    onclick={() => sites.edit(selected, { status: isSet ? 'free' : status })}
  >
    {text}
  </button>
{/snippet}

<SelectionBar label="Selected sites" onclose={() => focus.selectSites([])}>
  {#snippet heading()}
    {selected.length === 1 ? sites.names[selected[0]] : countOf(selected.length, 'site')}
    <span class="hint">· {countOf(sites.speciesOf(selected).length, 'species')}</span>
  {/snippet}
  {@render statusButton('keep', 'Must keep', 'An existing reserve: it is in every set')}
  {@render statusButton('exclude', 'Exclude', 'It cannot be had')}
  <button class="button small" onclick={() => sites.toggleMine(selected)}>
    {selected.every((site) => mine.has(site)) ? 'Out of my selection' : 'Add to my selection'}
  </button>
</SelectionBar>

<style>
  span {
    font-weight: 400;
  }
</style>
