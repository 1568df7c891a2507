<script lang="ts">
  import type { Replacement } from '../../src-core/analyse/replacements';
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';
  import { explain } from './verdicts';

  let { species: one, known }: { species: number; known: Replacement | undefined } = $props();
  const { project, results, species } = getWorkspace();
  const isSettled = $derived(known?.status === 'proved');
  const closer = new Job('replacements', {
    slot: 'replacement',
    delay: 300,
    input: () => {
      if (isSettled || results.answer === undefined) return undefined;
      const { budget, solution } = results.answer;
      return { ...project.modelSpec, budget, solution, only: [one] };
    },
  });
  const row = $derived(closer.output?.rows[0] ?? known);
</script>

<div class="stack" data-testid="without-it">
  {#if row && results.displayedSet}<p>
      {explain(row, species.names, { total: results.displayedSet.total, unit: project.unit })}
    </p>{/if}
  {#if closer.state === 'running'}<Busy text="Choosing again without it…" />{/if}
  <JobFault job={closer} />
</div>

<style>
  div {
    margin: 6px 0 8px;
    padding-left: 10px;
    border-left: 2px solid var(--accent);
    font-size: 12.5px;
  }
</style>
