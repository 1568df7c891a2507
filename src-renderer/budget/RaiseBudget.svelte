<script lang="ts">
  import { describeBudget } from '../../src-core/model/problem';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';

  const TOO_LOW = ['keep-over-budget', 'cover-over-budget', 'cover-not-found'];

  const workspace = getWorkspace();
  const { project, results } = workspace;
  const isTooLow = $derived(TOO_LOW.includes(results.job.fault?.code ?? ''));
  const cover = new Job('leastCover', {
    input: () => (isTooLow ? { ...project.modelSpec, kind: project.spend } : undefined),
  });
  const budget = $derived(cover.output && workspace.candidates.budgetFor(project.spend, cover.output));
</script>

{#if budget}
  <button class="button" onclick={() => project.change({ budget })}>
    Raise to {describeBudget(budget, project.noun)}
  </button>
{/if}
