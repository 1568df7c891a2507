<script lang="ts">
  import { formatShare, shareOf } from '../../src-core/base/words/numbers';
  import { describeExpectation, formatExpectation } from '../../src-core/output/wording/expectation';
  import type { Expectation } from '../../src-core/score/expectation';

  let { expectation, total }: { expectation: Expectation; total: number } = $props();
</script>

<p class="hint" data-testid="expectation" title={describeExpectation(expectation, total)}>
  <strong>
    True expectation <span class="number">{formatExpectation(expectation)}</span>
    ({formatShare(shareOf(expectation.value, total))}{expectation.method === 'exact' ? '' : ', simulated'})
  </strong>
  Network-PD counts uncertain species twice where their paths meet.
</p>

<style>
  p {
    margin-top: 6px;
  }
  strong {
    display: block;
    color: var(--text);
  }
</style>
