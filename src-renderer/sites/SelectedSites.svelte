<script lang="ts">
  import { countOf } from '../../src-core/base/words/words';
  import { ALREADY_PROTECTED, type SiteValues } from '../../src-core/model/site-fields';
  import SelectionBar from '../workspace/SelectionBar.svelte';
  import { getWorkspace } from '../state/workspace';

  const { sites, focus } = getWorkspace();
  const selected = $derived(focus.selectedSites);
  const country = $derived(selected.length === 1 && sites.countries[selected[0]]);
  const held = $derived(countOf(sites.speciesOf(selected).length, 'species'));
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

<SelectionBar list={sites} remark={country ? `${country} · ${held}` : held}>
  {@render statusButton(ALREADY_PROTECTED, 'Already protected', 'A reserve: it counts towards no budget')}
  {@render statusButton('keep', 'Must keep', 'It is in every set, and counts towards the budget')}
  {@render statusButton('exclude', 'Exclude', 'It cannot be had')}
</SelectionBar>
