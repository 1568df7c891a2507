<script lang="ts">
  import { boundedByAnswer } from '../../src-core/analyse/bounded-by-answer';
  import { hasCheck } from '../../src-core/model/candidate-kinds';
  import { hasHybrids } from '../../src-core/model/network/network';
  import { summariseMeasures } from '../../src-core/output/wording/measures';
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import { Job } from '../state/job.svelte';
  import { AFTER_THE_ANSWER } from '../state/results.svelte';
  import { getWorkspace } from '../state/workspace';
  import MeasureTable from './MeasureTable.svelte';

  const { project, results } = getWorkspace();
  const { network } = $derived(project);
  const applies = $derived(hasHybrids(network) && hasCheck(project.noun, 'measures'));
  let isOpen = $state(false);

  const job = new Job('measures', {
    delay: AFTER_THE_ANSWER,
    input: () => (applies && isOpen ? results.answerSpec : undefined),
  });
  const rows = $derived(
    job.latest && results.answer && boundedByAnswer(job.latest, project.measure, results.answer.solution),
  );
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
        <p data-testid="measures">{summariseMeasures(rows)}</p>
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
  details > div {
    margin-top: 6px;
  }
</style>
