<script lang="ts">
  import { countOf } from '../../src-core/base/words/words';
  import { ALREADY_PROTECTED, type SiteValues } from '../../src-core/model/site-fields';
  import SelectionBar from '../components/SelectionBar.svelte';
  import { getWorkspace } from '../state/workspace';

  const { sites, focus } = getWorkspace();
  const selected = $derived(focus.selectedSites);
  const mine = $derived(new Set(sites.mine));
</script>

{#snippet statusButton(status: SiteValues['status'], text: string, title: string)}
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

<SelectionBar label="Selected sites" onclose={() => focus.select([])}>
  {#snippet heading()}
    {@const country = selected.length === 1 && sites.countries[selected[0]]}
    {selected.length === 1 ? sites.names[selected[0]] : countOf(selected.length, 'site')}
    <span class="hint">
      {country ? `· ${country} ` : ''}· {countOf(sites.speciesOf(selected).length, 'species')}
    </span>
  {/snippet}
  {@render statusButton(ALREADY_PROTECTED, 'Already protected', 'A reserve: it counts towards no budget')}
  {@render statusButton('keep', 'Must keep', 'It is in every set, and counts towards the budget')}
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
