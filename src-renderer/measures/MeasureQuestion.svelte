<script lang="ts">
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import { Job } from '../state/job.svelte';
  import { AFTER_THE_ANSWER } from '../state/results.svelte';
  import { getWorkspace } from '../state/workspace';
  import MeasureTable from './MeasureTable.svelte';
  import { asProved, summarise } from './shortfall';

  const { project, results } = getWorkspace();
  const { network } = $derived(project);
  const applies = $derived(network.edgeCount >= network.nodeCount && !project.choosesSites);
  let isOpen = $state(false);

  const job = new Job('measures', {
    delay: AFTER_THE_ANSWER,
    input: () => {
      const found = applies && isOpen ? results.answer : undefined;
      return found && { ...project.modelSpec, budget: found.budget, chosen: found.chosen };
    },
  });
  const rows = $derived.by(() => {
    const { answer } = results;
    const isProved = answer?.solution.status === 'optimal';
    return job.latest?.map((row) =>
      isProved && row.measure === project.measure ? asProved(row, answer.chosen) : row,
    );
  });
  const isRunning = $derived(job.state === 'running');
</script>

{#if applies}
  <details bind:open={isOpen}>
    <summary>Does the measure matter?</summary>
    <div class="stack">
      <JobFault {job} />
      {#if isRunning}
        <Busy text="Searching under each measure…" stop="Stop" onstop={() => job.stop()} />
      {:else if rows}
        <p data-testid="measures">{summarise(rows)}</p>
      {/if}
      {#if rows}
        <div class="stack" {@attach (element) => element.scrollIntoView({ block: 'nearest' })}>
          <MeasureTable {rows} {isRunning} />
        </div>
      {/if}
    </div>
  </details>
{/if}

<style>
  summary {
    font-weight: 600;
  }
  details > div {
    margin-top: 6px;
  }
</style>
