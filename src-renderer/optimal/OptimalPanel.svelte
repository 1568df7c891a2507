<script lang="ts">
  import type { Contribution } from '../../src-core/analyse/contributions';
  import { formatAmount, formatShare, shareOf } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { pluralNoun } from '../../src-core/model/problem';
  import Busy from '../components/Busy.svelte';

  import JobFault from '../components/JobFault.svelte';
  import LongList from '../components/LongList.svelte';
  import CladeTable from '../drawing/CladeTable.svelte';
  import MeasureQuestion from '../measures/MeasureQuestion.svelte';
  import RedListSummary from '../ranking/RedListSummary.svelte';
  import ChosenSites from '../sites/ChosenSites.svelte';
  import { Job } from '../state/job.svelte';

  import { AFTER_THE_ANSWER } from '../state/results.svelte';
  import { getWorkspace } from '../state/workspace';
  import ChosenSpecies from './ChosenSpecies.svelte';
  import CopyNames from './CopyNames.svelte';
  import { summarise } from './verdicts';

  /** Beyond these, a species is looked at when the user opens it. */
  const MOST_CHECKED = 500;

  const { project, results, species } = getWorkspace();
  const answer = $derived(results.displayedSet?.isComparable ? results.displayedAnswer : undefined);
  const rows: readonly (Partial<Contribution> & { species: number })[] = $derived(
    answer?.contributions ?? results.displayedSet?.chosen.map((species) => ({ species })) ?? [],
  );
  const most = $derived(rows.reduce((most, { adds = 0 }) => Math.max(most, adds), 0));

  const replacements = new Job('replacements', {
    delay: AFTER_THE_ANSWER,
    input: () => {
      // Without a proved optimum to compare with, the searches would run long and settle nothing.
      if (project.choosesSites || results.answer?.solution.status !== 'optimal') return undefined;
      const { budget, solution, contributions } = results.answer;
      return {
        ...project.modelSpec,
        budget,
        solution,
        only: contributions.slice(0, MOST_CHECKED).map((row) => row.species),
      };
    },
  });
  const checked = $derived(replacements.latest?.rows ?? []);
  const replacementOf = $derived(new Map(checked.map((row) => [row.species, row])));

  const stability = new Job('stability', {
    delay: AFTER_THE_ANSWER,
    input: () => {
      if (
        !project.redList ||
        project.choosesSites ||
        !results.answer?.isComparable ||
        results.answer.chosen.length === 0
      )
        return undefined;
      return { ...project.modelSpec, budget: results.answer.budget, chosen: results.answer.chosen };
    },
  });
  const stabilityOf = $derived(new Map(stability.latest?.map((row) => [row.species, row])));
</script>

<div class="pane">
  {#if results.displayedSet === undefined}
    <p class="hint">The chosen {pluralNoun(project.noun)} appear here once there is a result.</p>
  {:else if rows.length === 0}
    <p class="hint">
      {#if project.budget.kind === 'goal'}
        No {project.noun} is chosen: the goal is met without protecting any.
      {:else if Number(project.budget.amount) === 0}
        No {project.noun} is chosen: the budget is 0.
      {:else}
        No {project.noun} is chosen: the budget pays for none that would add any diversity.
      {/if}
    </p>
  {:else if project.choosesSites}
    <ChosenSites />
  {:else}
    <div>
      <div class="row">
        <h2 class="grow">
          {countOf(rows.length, 'species')}{answer && project.spend === 'money'
            ? `, costing ${formatAmount(answer.price)}`
            : ''}
        </h2>
        <CopyNames names={rows.map((row) => species.names[row.species])} />
      </div>
      <div class="verdicts hint">
        {#if checked.length > 0 && replacements.state !== 'running'}
          <p data-testid="verdicts">{summarise(checked, rows.length)}</p>
        {:else if replacements.state === 'running'}
          <Busy text="Looking for substitutes…" done={checked.length / Math.min(rows.length, MOST_CHECKED)} />
        {:else if replacements.fault}
          <JobFault job={replacements} />
        {:else if results.job.state !== 'running'}
          <p>This set is not proved optimal, so substitutes are looked for only when you choose a species.</p>
        {/if}
      </div>
    </div>
    {#if project.redList && results.displayedSet.isComparable}<RedListSummary {stability} />{/if}
    <LongList label="Chosen species" items={rows}>
      {#snippet item(row)}<ChosenSpecies
          {...row}
          {most}
          droppedBy={stabilityOf.get(row.species)?.droppedBy}
          replacement={replacementOf.get(row.species)}
        />{/snippet}
    </LongList>
    {#if answer}
      <CladeTable gamma={answer.gamma} chosen={answer.chosen} />
      <p class="hint">
        Each figure is the share of {answer.averted
          ? 'the expected loss that a species averts beyond'
          : 'all diversity that a species adds to'} those above it.
        {#if answer.unprotected > 0}
          {formatShare(shareOf(answer.unprotected, answer.total))} is expected to survive with no protection.
        {/if}
        Choose a species to see what would happen without it.
      </p>
    {/if}
    <MeasureQuestion />
    {#each results.displayedAnswer?.solution.notices ?? [] as { message } (message)}<p
        class="callout warning"
      >
        {message}
      </p>{/each}
  {/if}
  {#if project.example}
    <p class="example hint">
      <strong>Illustrative example, with invented species.</strong>
      {project.example.description}
    </p>
  {/if}
</div>

<style>
  .example {
    margin-top: auto;
    padding-top: 10px;
    border-top: 1px solid var(--border);
  }
  .pane {
    gap: 10px;
    padding-top: 10px;
  }
  /* Room for two lines, so that the list stays still while the verdicts come and go. */
  .verdicts {
    min-height: 35px;
  }
  h2 {
    font-size: 15px;
  }
  .callout {
    font-size: 12px;
  }
</style>
