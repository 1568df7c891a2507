<script lang="ts">
  import type { TargetsHeld } from '../../src-core/analyse/sites/targets-held';
  import { shareOf } from '../../src-core/base/words/numbers';
  import { describeTargetsMet } from '../../src-core/output/wording/targets';
  import Bar from '../components/Bar.svelte';

  let { targets }: { targets: TargetsHeld } = $props();
</script>

<div title="The proof is about the score. Another set may meet more targets.">
  <p data-testid="targets-met">{describeTargetsMet(targets)}</p>
  <Bar share={shareOf(targets.met, targets.total)} />
</div>

<style>
  div {
    margin-top: 6px;
  }
  p {
    margin-bottom: 3px;
    font-size: 12px;
    font-weight: 600;
  }
</style>
