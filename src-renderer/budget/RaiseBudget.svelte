<script lang="ts">
  import { describeBudget } from '../../src-core/model/problem';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';

  const TOO_LOW = ['keep-over-budget', 'cover-over-budget', 'cover-not-found'];

  const workspace = getWorkspace();
  const { project, results } = workspace;
  const isTooLow = $derived(TOO_LOW.includes(results.job.fault?.code ?? ''));
  const cover = new Job('leastCover', {
    input: () => {
      const { sites, ...modelSpec } = project.modelSpec;
      return isTooLow && sites ? { ...modelSpec, sites, kind: project.spend } : undefined;
    },
  });
  const least = $derived(project.choosesSites ? cover.output : workspace.candidates.kept);
  const budget = $derived(isTooLow && least && workspace.candidates.budgetFor(project.spend, least));
</script>

{#if budget}
  <button class="button" onclick={() => project.change({ budget })}>
    Raise to {describeBudget(budget, project.noun)}
  </button>
{/if}
