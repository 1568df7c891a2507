<script lang="ts">
  import type { Fault } from '../../src-core/base/input-error';
  import { isInterruption } from '../state/job.svelte';
  import FaultText from './FaultText.svelte';

  let { job }: { job: { fault: Fault | undefined; start(): unknown } } = $props();
</script>

{#if job.fault && isInterruption(job.fault)}
  <div class="callout row">
    <span class="grow">Interrupted.</span>
    <button class="button small" onclick={() => job.start()}>Try again</button>
  </div>
{:else if job.fault}
  <div class="callout danger" role="alert"><FaultText fault={job.fault} /></div>
{/if}
