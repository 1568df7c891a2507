<script lang="ts">
  import { countOf } from '../../src-core/base/words/words';
  import type { Status } from '../../src-core/model/species-fields';
  import SelectionBar from './SelectionBar.svelte';
  import { changeScope, leaveOut } from '../scope/change-scope';
  import { getWorkspace } from '../state/workspace';

  const workspace = getWorkspace();
  const { project, species, sites, focus } = workspace;
  const { selected } = $derived(focus);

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

<SelectionBar
  list={species}
  remark={project.joined && `in ${countOf(sites.holding(selected).length, 'site')}`}
>
  {@render statusButton('keep', workspace.candidates.words.keepSpecies)}
  {@render statusButton('exclude', 'Exclude')}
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
