<script lang="ts">
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import { getWorkspace } from '../state/workspace';

  /** A longer fraction is no help to the eye. The report has it. */
  const LONGEST_FRACTION = 80;

  const { results } = getWorkspace();
  const { verification: job } = results;
  const found = $derived(job.output);
</script>

{#if job.state === 'running'}
  <Busy
    text="Verifying{job.progress ? `: ${job.progress.stage.toLowerCase()}` : ''}…"
    done={job.progress?.share}
    onstop={() => job.stop()}
  />
{:else if job.fault}
  <JobFault {job} />
{:else if found?.verdict === 'confirmed' && found.better}
  <div class="callout stack good" data-testid="verification">
    <p>Confirmed in exact arithmetic, to nine digits. Beyond them, another set wins the tie.</p>
    <button class="link" title={found.message} onclick={() => results.takeBetter()}>
      Use the exact winner
    </button>
  </div>
{:else if found && found.verdict !== 'stopped'}
  {@const { verdict, message, exactScore, better } = found}
  <div class="callout stack {verdict === 'confirmed' ? 'good' : 'warning'}" data-testid="verification">
    <p>{message}</p>
    {#if verdict === 'confirmed' && exactScore !== null && exactScore.length <= LONGEST_FRACTION}
      <p>Exact score: <strong>{exactScore}</strong></p>
    {/if}
    {#if better}<button class="button small" onclick={() => results.takeBetter()}>
        Use the better set
      </button>{/if}
  </div>
{:else}
  <p class="hint">
    {#if found || job.state === 'stopped'}The check was cancelled.{/if}
    <button
      class="link"
      title="Prove this answer again in exact arithmetic, by an independent method"
      onclick={() => job.start()}
    >
      Verify exactly
    </button>
  </p>
{/if}

<style>
  .callout {
    gap: 4px;
    font-size: 12px;
  }
</style>
