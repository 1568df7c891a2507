<script lang="ts">
  import { describeBudget, type Budget } from '../../src-core/model/problem';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';

  const TOO_LOW = ['keep-over-budget', 'cover-over-budget', 'cover-not-found'];

  const { project, results, species, sites } = getWorkspace();
  const isTooLow = $derived(TOO_LOW.includes(results.job.fault?.code ?? ''));
  const cover = new Job('leastCover', {
    input: () => {
      const { sites, ...modelSpec } = project.modelSpec;
      return isTooLow && sites ? { ...modelSpec, sites, kind: project.spend } : undefined;
    },
  });
  const budget = $derived.by((): Budget | undefined => {
    const [least, kind] = [cover.output, project.spend];
    if (!project.choosesSites) return isTooLow ? species.leastBudget(kind) : undefined;
    return (
      least && (kind === 'count' ? { kind, amount: least.length } : { kind, amount: sites.priceOf(least) })
    );
  });
</script>

{#if budget}
  <button class="button" onclick={() => project.change({ budget })}>
    Raise to {describeBudget(budget, project.noun)}
  </button>
{/if}
