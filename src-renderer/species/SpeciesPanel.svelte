<script lang="ts">
  import Import from '@lucide/svelte/icons/file-input';
  import { columnFormat, formatCount } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import JobFault from '../components/JobFault.svelte';
  import { matcher } from '../components/search';
  import { app } from '../state/app.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';
  import { sortSpecies, type Facts, type Sort } from './columns';
  import SpeciesTable from './SpeciesTable.svelte';

  const { project, results, species } = getWorkspace();
  let query = $state('');
  let sort = $state.raw<Sort>();

  const scores = new Job('speciesScores', {
    input: () => {
      // A budget that has no answer leaves each species its score alone.
      const chosen = results.shownAnswer?.chosen ?? (results.job.fault && []);
      return chosen && { ...project.basis, chosen };
    },
    scope: () => project.loaded,
  });
  const chosen = $derived(new Set(results.shown?.chosen));
  const mine = $derived(new Set(species.mine));
  const formats = $derived({
    alone: columnFormat([...(scores.latest?.alone ?? [])]),
    change: columnFormat([...(scores.latest?.change ?? [])]),
  });
  const facts: Facts = {
    species,
    get formats() {
      return formats;
    },
    get scores() {
      return scores.latest;
    },
    get hasSet() {
      return results.shown !== undefined;
    },
    get chosen() {
      return chosen;
    },
    get mine() {
      return mine;
    },
  };

  const sorted = $derived(sortSpecies(facts, sort));
  const order = $derived.by(() => {
    const [matches, { names }] = [matcher(query), species];
    return sorted.filter((one) => matches(names[one]));
  });
</script>

<div class="tools stack">
  <div class="row">
    <input type="search" aria-label="Search the table" placeholder="Search species" bind:value={query} />
    <span class="hint grow clipped" data-testid="species-count">
      {order.length < sorted.length ? `${formatCount(order.length)} of ` : ''}{countOf(
        sorted.length,
        'species',
      )}
    </span>
    <button class="button small" onclick={() => app.importTable()}><Import size={14} />Import table…</button>
  </div>
  <JobFault job={scores} />
</div>
<SpeciesTable {order} {facts} bind:sort />

<style>
  .tools {
    padding: 10px 12px 8px 16px;
  }
  input {
    width: 40%;
  }
  .row {
    gap: 10px;
  }
</style>
