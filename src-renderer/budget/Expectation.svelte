<script lang="ts">
  import { formatShare, shareOf } from '../../src-core/base/words/numbers';
  import { describeExpectation, formatExpectation } from '../../src-core/output/wording/expectation';
  import { withUnit } from '../../src-core/output/wording/scores';
  import type { Expectation } from '../../src-core/score/expectation';
  import Score from '../components/Score.svelte';
  import Term from '../components/Term.svelte';
  import { getWorkspace } from '../state/workspace';

  let { expectation, total }: { expectation: Expectation; total: number } = $props();
  const { project } = getWorkspace();
  const share = $derived(formatShare(shareOf(expectation.value, total)));
</script>

<dt><Term is="expectation">Expected</Term></dt>
<dd data-testid="expectation" title={describeExpectation(expectation, total)}>
  {#if expectation.method === 'exact'}
    <Score score={expectation.value} {total} /> ({share})
  {:else}
    {withUnit(formatExpectation(expectation), project.unit)} ({share}, simulated)
  {/if}
</dd>
