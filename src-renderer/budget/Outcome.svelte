<script lang="ts">
  import type { Shown } from '../../src-core/api/jobs/outputs';
  import { formatNumber, formatScore, formatShare, shareOf } from '../../src-core/base/words/numbers';
  import { capitalise } from '../../src-core/base/words/words';
  import { MEASURE_NAMES } from '../../src-core/model/measures';
  import Term from '../components/Term.svelte';
  import { getWorkspace } from '../state/workspace';
  import Expectation from './Expectation.svelte';

  let { shown }: { shown: Shown } = $props();
  const { project, results } = getWorkspace();
</script>

<div class="outcome">
  <p class="share number" data-testid="share">{formatShare(shareOf(shown.score, shown.total))}</p>
  <p>of all <Term is="diversity">diversity</Term> kept</p>
  <p class="hint">
    {capitalise(MEASURE_NAMES[project.measure])}
    <span class="number" data-testid="score">{formatScore(shown.score)}</span>
    of {formatNumber(shown.total)}
  </p>
  {#if results.shownAnswer?.expectation}
    <Expectation expectation={results.shownAnswer.expectation} total={shown.total} />
  {/if}
</div>

<style>
  .outcome {
    padding-top: 12px;
    border-top: 1px solid var(--border);
  }
  .share {
    color: var(--accent);
    font-size: 38px;
    font-weight: 650;
    line-height: 1.15;
    letter-spacing: -0.03em;
  }
</style>
