<script lang="ts">
  import { avertedLoss, leadsWithLoss } from '../../src-core/analyse/scale';
  import type { ScoredSet } from '../../src-core/api/jobs/outputs';
  import { formatShare, shareOf } from '../../src-core/base/words/numbers';
  import { capitalise } from '../../src-core/base/words/words';
  import { describeGainOverReserves } from '../../src-core/output/wording/targets';
  import Score from '../components/Score.svelte';
  import Term from '../components/Term.svelte';
  import { getWorkspace } from '../state/workspace';
  import Expectation from './Expectation.svelte';
  import TargetsMet from './TargetsMet.svelte';

  let { set }: { set: ScoredSet } = $props();
  const { project, results } = getWorkspace();
  const { score, total } = $derived(set);
  const averted = $derived(leadsWithLoss(set) ? avertedLoss(set, score) : undefined);
  const answer = $derived(results.displayedAnswer);
  const kept = $derived(formatShare(shareOf(score, total)));
</script>

<div class="outcome">
  <div class="lead row">
    {#if averted}
      <p class="share number" data-testid="averted">{formatShare(averted.share)}</p>
      <p>of the <Term is="loss">expected loss</Term> averted</p>
    {:else}
      <p class="share number" data-testid="share">{kept}</p>
      <p>of all <Term is={project.network.splits ? 'splitDiversity' : 'diversity'}>diversity</Term> kept</p>
    {/if}
  </div>
  {#if answer?.reserves}
    <p class="gain" data-testid="gain">{describeGainOverReserves(answer, answer.reserves)}</p>
  {/if}
  <dl class="hint">
    {#if averted}
      <dt>Averted</dt>
      <dd><Score score={averted.averted} of={averted.expectedLoss} total={averted.expectedLoss} /></dd>
    {/if}
    <dt>{capitalise(set.scoreName)}</dt>
    <dd>
      <Score {score} of={total} {total} testid="score" />
      {#if averted}(<span data-testid="share">{kept}</span>){/if}
    </dd>
    {#if answer?.expectation}
      <Expectation expectation={answer.expectation} {total} />
    {/if}
  </dl>
  {#if set.targets}<TargetsMet targets={set.targets} />{/if}
</div>

<style>
  .outcome {
    padding-top: 10px;
    border-top: 1px solid var(--border);
  }
  .lead {
    gap: 10px;
    line-height: 1.25;
  }
  .share {
    color: var(--accent);
    font-size: 36px;
    font-weight: 650;
    letter-spacing: -0.03em;
  }
  .gain {
    margin-bottom: 4px;
    font-size: 12.5px;
    line-height: 1.35;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 1px 8px;
  }
  dl :global(dd) {
    color: var(--text);
  }
</style>
