<script lang="ts">
  import { leadsWithLoss } from '../../src-core/analyse/scale';
  import { toNumber } from '../../src-core/base/arithmetic/numeral';
  import { formatNumber, formatShare, shareOf } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { CANDIDATE_KINDS, pluralNoun } from '../../src-core/model/candidate-kinds';
  import { summariseVerdicts } from '../../src-core/output/wording/replacements';
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import LongList from '../components/LongList.svelte';
  import NoticeLine from '../components/NoticeLine.svelte';
  import MeasureQuestion from '../measures/MeasureQuestion.svelte';
  import RedListSummary from '../ranking/RedListSummary.svelte';
  import PlanTotals from '../sites/PlanTotals.svelte';
  import SpeciesGaps from '../sites/SpeciesGaps.svelte';
  import { Job } from '../state/job.svelte';
  import { AFTER_THE_ANSWER } from '../state/results.svelte';
  import { getWorkspace } from '../state/workspace';
  import CladeTable from './CladeTable.svelte';
  import CopyNames from './CopyNames.svelte';
  import { KIND_PARTS } from './kind-parts';
  import Member from './Member.svelte';

  const workspace = getWorkspace();
  const { project, results, focus } = workspace;
  const { candidates } = $derived(workspace);
  const { Summary } = $derived(KIND_PARTS[project.noun]);
  const { replacements } = results;
  const set = $derived(results.displayedSet);
  const answer = $derived(set?.isComparable ? results.displayedAnswer : undefined);
  const members = $derived(
    results.members.map((candidate, i) => ({ ...answer?.contributions[i], candidate, place: i + 1 })),
  );

  const isLarge = $derived(members.length > CANDIDATE_KINDS[project.noun].mostListed);
  let wantsList = $state(false);
  const isListed = $derived(!isLarge || wantsList);
  const most = $derived(members.reduce((most, { adds = 0 }) => Math.max(most, adds), 0));
  const selectedRow = $derived(
    members.findIndex(({ candidate }) => candidate === focus.selectedOf(project.noun)[0]),
  );
  const showsPrice = $derived(project.spend === 'money' || (candidates.hasCosts && !project.costGap));

  const checked = $derived(replacements.latest?.rows ?? []);
  const replacementOf = $derived(new Map(checked.map((row) => [row.candidate, row])));
  const settledShare = $derived(
    checked.filter(({ status }) => status === 'proved').length / (replacements.latest?.total || 1),
  );

  const hasList = $derived(candidates.comparedRanking === 'list' && set?.isComparable);
  const stability = new Job('stability', {
    delay: AFTER_THE_ANSWER,
    input: () => (hasList && results.answer?.chosen.length ? results.answerSpec : undefined),
  });
  const stabilityOf = $derived(new Map(stability.latest?.map((row) => [row.species, row])));
</script>

<div class="pane">
  {#if set === undefined}
    <p class="hint">The chosen {pluralNoun(project.noun)} appear here once there is a result.</p>
  {:else if members.length === 0}
    <p class="hint">
      {#if project.budget.kind === 'goal'}
        No {project.noun} is chosen: the goal is met without protecting any.
      {:else if Number(project.budget.amount) === 0}
        No {project.noun} is chosen: the budget is 0.
      {:else}
        No {project.noun} is chosen: the budget pays for none that would add any diversity.
      {/if}
    </p>
    {#if answer}<SpeciesGaps {answer} />{/if}
  {:else}
    <div>
      <div class="row">
        <h2 class="grow">
          {countOf(members.length, project.noun)}{answer && showsPrice
            ? `, costing ${formatNumber(toNumber(answer.price), 12)}`
            : ''}
        </h2>
        <CopyNames names={candidates.namesOf(results.members)} />
      </div>
      {#if Summary}<Summary {set} />{/if}
      {#if isListed}
        <div class="hint verdicts">
          {#if replacements.state === 'running'}
            <Busy text="Looking for substitutes…" done={settledShare} />
          {:else if checked.length > 0}
            <p data-testid="verdicts">{summariseVerdicts(checked, members.length, project.noun, set)}</p>
          {:else if !replacements.fault && results.job.state !== 'running'}
            <p>
              This set is not proved optimal, so substitutes are looked for only when you choose a {project.noun}.
            </p>
          {/if}
        </div>
      {/if}
      <JobFault job={replacements} />
    </div>
    {#if hasList}<RedListSummary {stability} />{/if}
    {#if answer?.stages}<PlanTotals {set} stages={answer.stages} />{/if}
    {#if answer}<SpeciesGaps {answer} />{/if}
    {#if isLarge}
      <button class="link" aria-expanded={wantsList} onclick={() => (wantsList = !wantsList)}>
        {wantsList ? 'Hide' : 'List'} the {countOf(members.length, project.noun)}
      </button>
    {/if}
    {#snippet member(row: (typeof members)[number])}
      <Member
        {...row}
        {most}
        scale={set}
        droppedBy={stabilityOf.get(row.candidate)?.droppedBy}
        replacement={replacementOf.get(row.candidate)}
      />
    {/snippet}
    {#if isListed}
      <LongList
        label="Chosen {pluralNoun(project.noun)}"
        items={members}
        atLeast={selectedRow + 1}
        item={member}
      />
    {:else if selectedRow >= 0}
      <div>{@render member(members[selectedRow])}</div>
    {/if}
    {#if answer && isListed}
      <CladeTable {answer} />
      <p class="hint">
        Each figure is the share of {leadsWithLoss(answer)
          ? `the expected loss that a ${project.noun} averts beyond`
          : `all diversity that a ${project.noun} adds to`} those above it.
        {#if answer.unprotected > 0}
          {formatShare(shareOf(answer.unprotected, answer.total))} is expected to survive with no protection.
        {/if}
        {#if candidates.isNumbered}The numbers are not an order of purchase: a larger budget may drop a {project.noun}
          that a smaller one chose.{/if}
        Choose a {project.noun} to see what would happen without it.
      </p>
    {/if}
    <MeasureQuestion />
    {#each results.displayedAnswer?.solution.notices ?? [] as notice (notice.message)}<NoticeLine
        {notice}
      />{/each}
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
</style>
