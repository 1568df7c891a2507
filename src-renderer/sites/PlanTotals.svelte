<script lang="ts">
  import { sitesByCountry, type PlanStage } from '../../src-core/analyse/answer/plan-totals';
  import { leadingWords } from '../../src-core/analyse/scale';
  import type { ScoredSet } from '../../src-core/api/jobs/outputs';
  import { formatAmount, formatCount } from '../../src-core/base/words/numbers';
  import { capitalise } from '../../src-core/base/words/words';
  import { showLeadingShare } from '../../src-core/output/wording/answer';
  import { describeCountries, stageLabel } from '../../src-core/output/wording/targets';
  import { getWorkspace } from '../state/workspace';

  let { set, stages }: { set: ScoredSet; stages: readonly PlanStage[] } = $props();
  const { project, sites } = getWorkspace();
  const countries = $derived(sitesByCountry(sites.countryLabels, set.chosen, sites.reserves));
</script>

{#if countries.length > 0}<p data-testid="countries">{describeCountries(countries)}.</p>{/if}
<table
  class="figures"
  aria-label="The plan in stages"
  title="The chosen sites, taken in the order of what they add"
>
  <thead class="hint">
    <tr>
      <th scope="col">In stages</th>
      {#if project.spend === 'money'}<th scope="col">Cost</th>{/if}
      <th scope="col">{capitalise(leadingWords(set).done)}</th>
      {#if set.targets}<th scope="col">Targets met</th>{/if}
    </tr>
  </thead>
  <tbody class="number">
    {#each stages as stage (stage.sites)}
      <tr>
        <th scope="row">{stageLabel(stage, set.chosen.length)}</th>
        {#if project.spend === 'money'}<td>{formatAmount(stage.price)}</td>{/if}
        <td>{showLeadingShare(set, stage.score)}</td>
        {#if set.targets}<td>{formatCount(stage.targetsMet ?? 0)}</td>{/if}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  tbody tr:last-child {
    font-weight: 600;
  }
</style>
