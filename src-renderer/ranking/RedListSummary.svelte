<script lang="ts">
  import { describeStability, describeTopOfList } from '../../src-core/output/wording/red-list';
  import JobFault from '../components/JobFault.svelte';
  import { Job } from '../state/job.svelte';
  import { AFTER_THE_ANSWER } from '../state/results.svelte';
  import { getWorkspace } from '../state/workspace';

  let { stability }: { stability: Job<'stability'> } = $props();
  const { results, focus } = getWorkspace();
  const top = new Job('topOfList', {
    delay: AFTER_THE_ANSWER,
    input: () => results.answerSpec,
  });

  function showRanking(): void {
    results.rankings.isShown = true;
    focus.show('species');
  }
</script>

<div class="callout good stack">
  <p data-testid="list-gain">
    {#if top.output}
      {describeTopOfList(top.output)}
      <button class="link" onclick={showRanking}>See the ranking</button>
    {:else if top.state === 'running' || !results.answer}
      Comparing with the top of the EDGE2 list…
    {/if}
  </p>
  <p data-testid="stability">
    {#if stability.output}{describeStability(stability.output)}{:else if !stability.fault}Trying the other
      tables of chances…{/if}
  </p>
</div>
<JobFault job={top} />
<JobFault job={stability} />

<style>
  .callout {
    gap: 4px;
    padding-block: 8px;
    font-size: 12px;
  }
  /* Room for two lines, so that the list stays still. */
  p:first-child {
    min-height: 2lh;
  }
</style>
