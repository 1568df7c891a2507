<script lang="ts">
  import Proved from '@lucide/svelte/icons/badge-check';
  import Unproved from '@lucide/svelte/icons/circle-dashed';
  import { describeGap, describeProof } from '../../src-core/output/wording/proof';
  import Busy from '../components/Busy.svelte';
  import { getWorkspace } from '../state/workspace';
  import Verify from './Verify.svelte';

  /** A quick solve leaves the last status in place, or the panel would jump with each step of the slider. */
  const SLOW_MILLISECONDS = 250;

  const { results } = getWorkspace();
  const { job } = results;
  const isRunning = $derived(job.state === 'running');
  const answer = $derived(results.displayedAnswer);
  let isSlow = $state(false);

  $effect(() => {
    isSlow = false;
    if (!isRunning) return;
    const timer = setTimeout(() => (isSlow = true), SLOW_MILLISECONDS);
    return () => clearTimeout(timer);
  });
</script>

<div class="proof" aria-live="polite">
  {#if isRunning && (isSlow || !answer)}
    <p class="status row" data-testid="proof"><Unproved size={16} />Searching…</p>
    <div aria-live="off">
      <Busy
        text={job.progress ? `So far ${describeGap(job.progress, job.progress)}` : 'Looking for a first set'}
        stop="Stop"
        onstop={() => job.stop()}
      />
    </div>
  {:else if answer}
    {@const { headline, detail } = describeProof(answer.solution, answer)}
    {#if answer.solution.status === 'optimal'}
      <p class="status good row" data-testid="proof" title={detail}><Proved size={16} />{headline}</p>
    {:else}
      <p class="status warning row" data-testid="proof" title={detail}><Unproved size={16} />{headline}</p>
    {/if}
    {#if answer.solution.status === 'bounded' || answer.goal?.status === 'bounded'}
      <button class="button small" onclick={() => results.keepSearching()}>Keep searching</button>
    {/if}
    <!-- The chances under a range target are not fractions. -->
    {#if answer.targets === undefined}<Verify />{/if}
  {:else if job.state === 'stopped'}
    <p class="status warning row" data-testid="proof"><Unproved size={16} />Stopped before the end</p>
    <button class="button small" onclick={() => results.keepSearching()}>Keep searching</button>
  {/if}
</div>

<style>
  /* The offer to verify shares the line of the status. All else takes a line of its own. */
  .proof {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 8px;
    align-items: center;
    justify-content: space-between;
  }
  .proof > :global(:not(p)) {
    width: 100%;
  }
  .status {
    font-weight: 600;
  }
  .good {
    color: var(--accent);
  }
  .warning {
    color: var(--warning);
    font-size: 12.5px;
  }
</style>
