<script lang="ts">
  import { countOf } from '../../src-core/base/words/words';
  import type { Status } from '../../src-core/model/species-fields';
  import SelectionBar from '../components/SelectionBar.svelte';
  import SpeciesName from '../components/SpeciesName.svelte';
  import { changeScope, leaveOut } from '../scope/change-scope';
  import { getWorkspace } from '../state/workspace';

  const { project, species, sites, focus } = getWorkspace();
  const { selected } = $derived(focus);
  const mine = $derived(new Set(species.mine));

  function keepClade(): void {
    const names = species.namesOf(selected);
    changeScope(project, 'clade', () => names);
  }
</script>

{#snippet statusButton(status: Status, text: string)}
  {@const isSet = selected.every((one) => species.traits(one).status === status)}
  <button
    class="button small"
    aria-pressed={isSet}
    onclick={() => species.edit(selected, { status: isSet ? undefined : status })}
  >
    {text}
  </button>
{/snippet}

<SelectionBar label="Selected species" onclose={() => focus.select([])}>
  {#snippet heading()}
    {#if selected.length === 1}<SpeciesName label={species.names[selected[0]]} />{:else}{countOf(
        selected.length,
        'species',
      )} selected{/if}
    {#if project.joined}<span class="hint">
        · in {countOf(sites.holding(selected).length, 'site')}
      </span>{/if}{/snippet}
  {@render statusButton('keep', project.choosesSites ? 'Must be secured' : 'Must keep')}
  {@render statusButton('exclude', 'Exclude')}
  {#if !project.choosesSites}<button class="button small" onclick={() => species.toggleMine(selected)}>
      {selected.every((one) => mine.has(one)) ? 'Out of my selection' : 'Add to my selection'}
    </button>{/if}
  <button
    class="button small"
    title="Prune from the network, so that it counts for nothing"
    onclick={() => leaveOut(project, species.namesOf(selected))}
  >
    Leave out of the study
  </button>
  {#if selected.length > 1 && !project.network.splits}
    <button
      class="button small"
      title="Study only what descends from their common ancestor"
      onclick={keepClade}
    >
      Keep their clade
    </button>
  {/if}
</SelectionBar>
