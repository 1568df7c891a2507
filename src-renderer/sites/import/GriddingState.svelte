<script lang="ts">
  import Busy from '../../components/Busy.svelte';
  import type { Job } from '../../state/job.svelte';

  let { job, name }: { job: Job<'gridRanges'> | Job<'previewLayer'>; name: string } = $props();
  const isCancelled = $derived(job.state === 'stopped' || (job.state === 'done' && job.output === undefined));
</script>

{#if job.state === 'running'}
  <Busy
    text="{job.progress?.text ?? `Reading ${name}`}…"
    done={job.progress?.done || undefined}
    onstop={() => job.stop()}
  />
{:else if isCancelled}
  <p class="callout">
    Reading was cancelled, and nothing has changed.
    <button class="link" onclick={() => job.start()}>Read again</button>
  </p>
{/if}
