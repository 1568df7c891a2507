<script lang="ts">
  import type { Contribution } from '../../src-core/analyse/answer/explain';
  import type { Replacement } from '../../src-core/analyse/answer/replacements';
  import type { DiversityScale } from '../../src-core/analyse/scale';
  import { describeLoss } from '../../src-core/output/wording/replacements';
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';
  import CandidateChips from './CandidateChips.svelte';
  import { KIND_PARTS } from './kind-parts';

  interface Props extends Partial<Contribution> {
    candidate: number;
    scale: DiversityScale;
    /** What the search for all members has found of this one. */
    known: Replacement | undefined;
  }

  let { candidate, adds, onlyHere, scale, known }: Props = $props();
  const { project, results } = getWorkspace();
  const { Detail } = $derived(KIND_PARTS[project.noun]);
  const isSettled = $derived(known?.status === 'proved');
  const closer = new Job('replacements', {
    slot: 'replacement',
    delay: 300,
    input: () => {
      if (isSettled || results.answer === undefined) return undefined;
      const { budget, solution } = results.answer;
      return { ...project.modelSpec, budget, solution, only: [candidate] };
    },
  });
  const row = $derived(closer.output?.rows[0] ?? known);
</script>

<div
  class="stack"
  data-testid="without-it"
  {@attach (element) => element.parentElement?.scrollIntoView({ block: 'nearest' })}
>
  {#if Detail && adds !== undefined && onlyHere}<Detail site={candidate} {adds} {onlyHere} {scale} />{/if}
  {#if row}
    <p>{describeLoss(row, scale, project.unit)}</p>
    {#if row.substituteCount > 0}
      <CandidateChips label="Equally good" some={row.substitutes} count={row.substituteCount} />
    {:else}
      <CandidateChips label="In its place" some={row.added} />
      <CandidateChips label="Also dropped" some={row.dropped} />
    {/if}
  {/if}
  {#if closer.state === 'running'}<Busy text="Choosing again without it…" />{/if}
  <JobFault job={closer} />
</div>

<style>
  div {
    gap: 6px;
    margin: 6px 0 8px;
    padding-left: 10px;
    border-left: 2px solid var(--accent);
    font-size: 12.5px;
  }
</style>
