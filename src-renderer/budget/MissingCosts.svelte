<script lang="ts">
  import { formatAmount } from '../../src-core/base/words/numbers';
  import { capitalise } from '../../src-core/base/words/words';
  import { readCell } from '../../src-core/input/species/cells';
  import { pluralNoun } from '../../src-core/model/candidate-kinds';
  import { filledCost, type CostGap, type MissingCosts } from '../../src-core/model/missing-costs';
  import { missingCostsChange } from '../../src-core/model/study';
  import ValueField from '../components/ValueField.svelte';
  import { getWorkspace } from '../state/workspace';

  let { gap }: { gap: CostGap } = $props();
  const { project } = getWorkspace();
  const choice = $derived(project.candidateRows.missingCosts);
  const amount = $derived(choice === 'median' ? undefined : filledCost(gap, choice));
  const rules = $derived([
    { rule: 'exclude', text: 'Leave them out' },
    { rule: 'median', text: `Use the median, ${formatAmount(gap.median)}` },
  ]);

  function choose(missingCosts: MissingCosts | undefined): void {
    if (missingCosts !== undefined) project.change((study) => missingCostsChange(study, missingCosts));
  }
</script>

<div class="choices" role="group" aria-label="{capitalise(pluralNoun(project.noun))} with no cost">
  {#each rules as { rule, text } (rule)}
    <label class="row">
      <input type="radio" name="missing-costs" checked={choice === rule} onchange={() => choose(rule)} />
      {text}
    </label>
  {/each}
  <div class="row">
    <label class="row own">
      <input
        type="radio"
        name="missing-costs"
        checked={amount !== undefined}
        onchange={() => choose(gap.median)}
      />
      Each costs
    </label>
    <ValueField
      label="Cost of each"
      value={amount === undefined ? '' : formatAmount(amount)}
      placeholder="amount"
      oncommit={(text) => choose(readCell('cost', text))}
    />
  </div>
</div>

<style>
  .choices {
    display: grid;
    gap: 2px;
  }
  label {
    min-height: 24px;
    cursor: pointer;
  }
  .own {
    flex: none;
  }
</style>
