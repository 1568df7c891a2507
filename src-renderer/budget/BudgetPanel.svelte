<script lang="ts">
  import { capitalise } from '../../src-core/base/words/words';
  import { describeCostGap } from '../../src-core/model/assumptions';
  import { MEASURE_SPECS, MEASURES } from '../../src-core/model/measures';
  import { hasHybrids } from '../../src-core/model/network/network';
  import NeedsLengths from '../check/NeedsLengths.svelte';
  import JobFault from '../components/JobFault.svelte';
  import Segmented from '../components/Segmented.svelte';
  import Reach from '../sites/Reach.svelte';
  import { getWorkspace } from '../state/workspace';
  import Assumptions from './Assumptions.svelte';
  import BudgetControls from './BudgetControls.svelte';
  import Curve from './Curve.svelte';
  import MissingCosts from './MissingCosts.svelte';
  import Outcome from './Outcome.svelte';
  import Proof from './Proof.svelte';
  import RaiseBudget from './RaiseBudget.svelte';

  const MEASURE_OPTIONS = MEASURES.map((value) => {
    const { name, meaning } = MEASURE_SPECS[value];
    return { value, text: capitalise(name), meaning };
  });

  const { project, results } = getWorkspace();
  // On a tree the measures agree, but another network of the file may have hybrids.
  const offersMeasures = $derived(
    hasHybrids(project.network) || (project.loaded.networkCount > 1 && !project.network.splits),
  );
</script>

<section class="pane" aria-label="Budget" aria-busy={results.job.state === 'running' || project.isReading}>
  <BudgetControls />
  {#if project.isSolvable}
    <div class="stack">
      <JobFault job={results.job} />
      <RaiseBudget />
      {#if results.displayedSet?.isComparable}
        <Outcome set={results.displayedSet} />
      {:else if results.displayedSet}
        <p class="callout">
          The lengths are too large or too small to show shares or a curve. The set was chosen in exact
          arithmetic.
        </p>
      {/if}
      <Reach />
      <Proof />
      <Assumptions />
    </div>
    {#if results.curve.fault?.code !== 'lengths-out-of-range'}<Curve />{/if}
  {:else if project.hasLengths && project.costGap}
    <div class="callout warning stack">
      <p>
        {describeCostGap(project.costGap.names, project.noun)}. Choose what to do, and the result appears
        here.
      </p>
      <MissingCosts gap={project.costGap} />
    </div>
  {:else}
    <NeedsLengths />
  {/if}
  {#if offersMeasures && project.isSolvable}
    <div class="measure">
      <Segmented
        label="Measure"
        value={project.measure}
        options={MEASURE_OPTIONS}
        onchange={(measure) => project.change({ measure })}
      />
    </div>
  {/if}
</section>

<style>
  section {
    gap: 10px;
    padding-bottom: 12px;
    border-right: 1px solid var(--border);
  }
  .measure {
    margin-top: auto;
  }
</style>
