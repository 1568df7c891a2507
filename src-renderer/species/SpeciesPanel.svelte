<script lang="ts">
  import { formatCount } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { SPECIES_FIELDS } from '../../src-core/model/species-fields';
  import JobFault from '../components/JobFault.svelte';
  import LongTable from '../components/LongTable.svelte';
  import { matcher } from '../components/search';
  import Segmented from '../components/Segmented.svelte';
  import SpeciesName from '../components/SpeciesName.svelte';
  import { sortRows, type Sort } from '../components/table-columns';
  import { rankingColumns } from '../ranking/ranking-columns';
  import RankingOptions from '../ranking/RankingOptions.svelte';
  import { app } from '../state/app.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';
  import { fieldColumn, leadingColumns, scoreColumns, type Facts } from './columns';
  import FieldCell from './FieldCell.svelte';

  const VIEWS = [
    { value: 'data', text: 'Data', meaning: 'What is known of each species' },
    { value: 'ranking', text: 'Ranking', meaning: 'ED, ED2, EDGE2 and EDGE1' },
  ] as const;

  const { project, results, species, focus } = getWorkspace();
  const { rankings } = results;
  const view = $derived(rankings.isShown ? 'ranking' : 'data');
  let query = $state('');
  const sorts = $state<{ data?: Sort; ranking?: Sort }>({ ranking: { key: 'edge2', descending: true } });

  const scores = new Job('speciesScores', {
    input: () => {
      if (project.choosesSites)
        return project.hasLengths && !rankings.isShown
          ? { ...project.speciesModelSpec, chosen: [] }
          : undefined;
      // A budget that has no answer leaves each species its score alone.
      const chosen = results.displayedAnswer?.chosen ?? (results.job.fault && []);
      return chosen && !rankings.isShown ? { ...project.modelSpec, chosen } : undefined;
    },
    scope: () => project.numbering,
  });
  const chosen = $derived(new Set(results.chosenSpecies));
  const mine = $derived(new Set(species.mine));
  const facts: Facts = {
    species,
    get chosen() {
      return chosen;
    },
    get mine() {
      return mine;
    },
  };

  const leading = leadingColumns(facts);
  const fields = $derived(species.fields.map((field) => fieldColumn(species, field)));
  const category = $derived(fields.filter(({ field }) => field === 'category'));
  const ranks = $derived(fields.filter(({ field }) => field && SPECIES_FIELDS[field].kind === 'text'));
  const ranked = $derived(
    rankingColumns(species.names, rankings.isSampled ? rankings.sampled.output : rankings.fixed.latest, {
      hasCategories: category.length > 0,
      unit: project.unit,
    }),
  );
  const columns = $derived.by(() => {
    if (rankings.isShown) return [...category, ...ranked];
    const { alone, change } = scoreColumns(scores.latest, results.displayedSet && chosen, project.unit);
    const rest = fields.filter((column) => !category.includes(column) && !ranks.includes(column));
    // With the Red List most diversity survives anyway, so all species score much the same alone.
    return [
      ...category,
      ...rest,
      ...(project.redList ? [] : [alone]),
      ...(project.choosesSites ? [] : [change]),
      ...ranks,
    ];
  });

  const sortedBy = $derived([...leading, ...columns].find(({ key }) => key === sorts[view]?.key));
  const sorted = $derived(sortRows(species.names.length, sortedBy, sorts[view]?.descending));
  const order = $derived.by(() => {
    const matches = matcher(query);
    const { names } = species;
    return sorted.filter((one) => matches(names[one]));
  });
</script>

<div class="tools stack">
  <div class="row">
    <Segmented
      label="Columns"
      value={view}
      options={VIEWS}
      onchange={(value) => (rankings.isShown = value === 'ranking')}
    />
    <input type="search" aria-label="Search the table" placeholder="Search species" bind:value={query} />
    <span class="hint grow clipped" data-testid="species-count">
      {order.length < sorted.length ? `${formatCount(order.length)} of ` : ''}{countOf(
        sorted.length,
        'species',
      )}
    </span>
    {#if project.hasWrittenNames || project.completion.names}
      <button
        class="button small"
        title="Settle which name means which tip"
        onclick={() => (app.dialog = 'names')}
      >
        Names…
      </button>
    {/if}
    <button
      class="button small"
      title="Leave species out, or keep a clade"
      onclick={() => focus.show('scope')}
    >
      Scope…
    </button>
  </div>
  {#if rankings.isShown}<RankingOptions />{:else}<JobFault job={scores} />{/if}
</div>
<LongTable
  label="Species"
  empty="No species has such a name."
  {order}
  columns={[...leading, ...columns]}
  bind:sort={sorts[view]}
  names={species.names}
  {chosen}
  {mine}
  selected={focus.selected}
  onselect={(some) => focus.select(some)}
  onmine={(one) => species.toggleMine([one])}
>
  {#snippet name(one)}<SpeciesName label={species.names[one]} />{/snippet}
  {#snippet cells(one)}
    {#each columns as { key, field, text, detail } (key)}
      {#if field}<FieldCell {one} {field} />{:else}<td
          class="score number clipped {key}"
          title={detail?.(one)}
        >
          {text?.(one)}
        </td>{/if}
    {/each}
  {/snippet}
</LongTable>

<style>
  .tools {
    padding: 10px 12px 8px 16px;
  }
  input {
    width: 28%;
  }
  .row {
    gap: 8px;
  }
  td.score.edge2 {
    color: var(--text);
    font-weight: 600;
  }
</style>
