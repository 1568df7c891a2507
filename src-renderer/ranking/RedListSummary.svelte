<script lang="ts">
  import type { SpeciesStability } from '../../src-core/analyse/ranking/stability';
  import { formatCount, formatShare } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { showScore } from '../../src-core/output/wording/scores';
  import JobFault from '../components/JobFault.svelte';
  import { Job } from '../state/job.svelte';
  import { AFTER_THE_ANSWER } from '../state/results.svelte';
  import { getWorkspace } from '../state/workspace';

  let { stability }: { stability: Job<'stability'> } = $props();
  const { project, results, focus } = getWorkspace();
  const top = new Job('topOfList', {
    delay: AFTER_THE_ANSWER,
    input: () =>
      results.answer && {
        ...project.modelSpec,
        budget: results.answer.budget,
        chosen: results.answer.chosen,
      },
  });

  function describe(all: readonly SpeciesStability[]): string {
    const count = (verdict: string): number => all.filter((one) => one.verdict === verdict).length;
    const [stable, unknown] = [count('stable'), count('unknown')];
    const some =
      stable < all.length
        ? `${formatCount(stable)} of the ${formatCount(all.length)}`
        : stable === 1
          ? 'It'
          : `All ${formatCount(stable)}`;
    const open = unknown > 0 ? ` For ${formatCount(unknown)} more the search could not tell.` : '';
    return `${some} ${stable === 1 ? 'stays' : 'stay'} chosen under all four tables of chances.${open}`;
  }

  function showRanking(): void {
    results.rankings.isShown = true;
    focus.show('species');
  }
</script>

<div class="callout good stack">
  <p data-testid="list-gain">
    {#if top.output}
      {@const { gain, share, missed, expectedLoss } = top.output}
      {@const amount = showScore(Math.abs(gain), { total: expectedLoss, unit: project.unit })}
      {#if gain === 0}
        The top of the EDGE2 list averts just as much.
      {:else}
        The top of the EDGE2 list would avert {formatShare(share)}. This set averts
        <strong>{amount} {gain > 0 ? 'more' : 'less'}</strong>{missed.length > 0
          ? `, with ${countOf(missed.length, 'species')} that the list passes over`
          : ''}.
      {/if}
      <button class="link" onclick={showRanking}>See the ranking</button>
    {:else if top.state === 'running' || !results.answer}
      Comparing with the top of the EDGE2 list…
    {/if}
  </p>
  <p data-testid="stability">
    {#if stability.output}{describe(stability.output)}{:else if !stability.fault}Trying the other tables of
      chances…{/if}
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
