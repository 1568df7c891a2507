<script lang="ts">
  import { SPECIES_FIELDS, type SpeciesField } from '../../src-core/model/species-fields';
  import JobFault from '../components/JobFault.svelte';
  import Segmented from '../components/Segmented.svelte';
  import type { Sort } from './table-columns';
  import { rankingColumns } from '../ranking/ranking-columns';
  import RankingOptions from '../ranking/RankingOptions.svelte';
  import { app } from '../state/app.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';
  import CandidateTable from './CandidateTable.svelte';
  import { fieldColumn, scoreColumns, targetColumns, type TableColumn } from './columns';
  import FieldCell from './FieldCell.svelte';

  const VIEWS = [
    { value: 'data', text: 'Data', meaning: 'What is known of each species' },
    { value: 'ranking', text: 'Ranking', meaning: 'ED, ED2, EDGE2 and EDGE1' },
  ] as const;

  const { project, results, species, focus } = getWorkspace();
  const { rankings } = results;
  const view = $derived(rankings.isShown ? 'ranking' : 'data');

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
  const fields = $derived(
    species.fields.map((field) =>
      fieldColumn(field, SPECIES_FIELDS[field], (one) => species.traits(one)[field]),
    ),
  );
  const category = $derived(fields.filter(({ field }) => field === 'category'));
  const ranks = $derived(fields.filter(({ field }) => field && SPECIES_FIELDS[field].kind === 'text'));
  const ranked = $derived(
    rankingColumns(species.names, rankings.isSampled ? rankings.sampled.output : rankings.fixed.latest, {
      hasCategories: category.length > 0,
      unit: project.unit,
    }),
  );
  const columns = $derived.by((): TableColumn<SpeciesField>[] => {
    if (rankings.isShown) return [...category, ...ranked];
    const { alone, change } = scoreColumns(scores.latest, results.displayedSet && chosen, project.unit);
    const rest = fields.filter((column) => !category.includes(column) && !ranks.includes(column));
    const targets = results.displayedSet?.targets;
    if (targets) return [...category, ...rest, ...targetColumns(targets), ...ranks];
    // With the Red List most diversity survives anyway, so all species score much the same alone.
    return [
      ...category,
      ...rest,
      ...(project.redList ? [] : [alone]),
      ...(project.choosesSites ? [] : [change]),
      ...ranks,
    ];
  });
</script>

<CandidateTable list={species} {columns} bind:sort={sorts[view]} {chosen}>
  {#snippet beforeSearch()}
    <Segmented
      label="Columns"
      value={view}
      options={VIEWS}
      onchange={(value) => (rankings.isShown = value === 'ranking')}
    />
  {/snippet}
  {#snippet buttons()}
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
  {/snippet}
  {#snippet belowTools()}{#if rankings.isShown}<RankingOptions />{:else}<JobFault
        job={scores}
      />{/if}{/snippet}
  {#snippet editor(one, field)}<FieldCell {one} {field} />{/snippet}
</CandidateTable>
