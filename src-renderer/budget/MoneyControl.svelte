<script lang="ts">
  import { toNumber, type Numeral } from '../../src-core/base/arithmetic/numeral';
  import { formatAmount } from '../../src-core/base/words/numbers';
  import { capitalise } from '../../src-core/base/words/words';
  import { readCell } from '../../src-core/input/species/cells';
  import { pluralNoun } from '../../src-core/model/candidate-kinds';
  import { refuseTyped } from '../components/typed-field';
  import ValueField from '../components/ValueField.svelte';
  import { app } from '../state/app.svelte';
  import { getWorkspace } from '../state/workspace';
  import Slider from './Slider.svelte';

  let { amount, onchange }: { amount: Numeral; onchange: (amount: Numeral) => void } = $props();
  const workspace = getWorkspace();
  const { results } = workspace;
  const { candidates } = $derived(workspace);
  const { hasCosts } = $derived(candidates);
  const total = $derived(
    results.enoughSites ?? Number(candidates.budgetFor('money', [...candidates.names.keys()]).amount),
  );
  /** A round step that gives the slider 100 to 1,000 places. */
  const step = $derived(hasCosts && total > 0 ? Number(`1e${Math.floor(Math.log10(total)) - 2}`) : 1);

  function readAmount(text: string): Numeral {
    try {
      return readCell('cost', text) ?? amount;
    } catch {
      return refuseTyped(text, 'Give an amount of 0 or more, such as 12,500.', 'a budget');
    }
  }
</script>

<Slider
  caption="Money to spend"
  value={toNumber(amount)}
  min={0}
  max={Math.ceil(total / step) * step}
  {step}
  onchange={(value) => onchange(String(Number(value.toPrecision(12))))}
>
  <ValueField
    label="Money to spend"
    value={formatAmount(amount)}
    oncommit={(text) => onchange(readAmount(text))}
  />
</Slider>
{#if !hasCosts}
  <p class="hint">
    Every {candidates.noun} costs 1 until you
    <button class="link" onclick={() => app.addData()}> import costs </button>
    or type them under {capitalise(pluralNoun(candidates.noun))}.
  </p>
{/if}
