<script lang="ts">
  import type { Contribution } from '../../src-core/analyse/answer/explain';
  import type { Replacement } from '../../src-core/analyse/answer/replacements';
  import type { DiversityScale } from '../../src-core/analyse/scale';
  import { describeExchange, describeLoss } from '../../src-core/output/wording/replacements';
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import SiteChips from '../sites/SiteChips.svelte';
  import SiteHoldings from '../sites/SiteHoldings.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';

  interface Props extends Partial<Contribution> {
    candidate: number;
    scale: DiversityScale;
    /** What the search for all members has found of this one. */
    known: Replacement | undefined;
  }

  let { candidate, adds, onlyHere, scale, known }: Props = $props();
  const { project, results, species } = getWorkspace();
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
  {#if project.choosesSites && adds !== undefined && onlyHere}<SiteHoldings
      site={candidate}
      {adds}
      {onlyHere}
      {scale}
    />{/if}
  {#if row}
    <p>
      {describeLoss(row, scale, project.unit)}
      {#if !project.choosesSites}{describeExchange(row, (some) => species.displayNamesOf(some))}{/if}
    </p>
    {#if project.choosesSites && row.substituteCount > 0}
      <SiteChips label="Substitutes" some={row.substitutes} count={row.substituteCount} />
    {:else if project.choosesSites}
      <SiteChips label="In its place" some={row.added} />
      <SiteChips label="Also dropped" some={row.dropped} />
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
