<script lang="ts">
  import { capitalise } from '../../src-core/base/words/words';
  import { pluralNoun } from '../../src-core/model/candidate-kinds';
  import { getWorkspace } from '../state/workspace';
  import Slider from './Slider.svelte';

  const FEWEST_STEPS = 10;

  let { amount, onchange }: { amount: number; onchange: (amount: number) => void } = $props();
  const workspace = getWorkspace();
  const { results } = workspace;
  const { candidates } = $derived(workspace);
  const max = $derived(candidates.names.length);
  const plural = $derived(pluralNoun(candidates.noun));
  const start = $derived(Math.min(amount, candidates.kept.length));
  const end = $derived(
    Math.max(amount, Math.min(max, Math.max(start + FEWEST_STEPS, results.enoughSites ?? max))),
  );

  function oninput({ currentTarget: { valueAsNumber: typed } }: { currentTarget: HTMLInputElement }): void {
    if (Number.isInteger(typed) && typed >= 0 && Math.min(typed, max) !== amount)
      onchange(Math.min(typed, max));
  }
</script>

<Slider caption="{capitalise(plural)} to protect" value={amount} min={start} max={end} {onchange}>
  <input
    class="number"
    type="number"
    aria-label="Number of {plural}"
    min="0"
    {max}
    value={amount}
    {oninput}
    onblur={({ currentTarget }) => (currentTarget.value = String(amount))}
  />
</Slider>

<style>
  input {
    width: 100%;
  }
  input::-webkit-inner-spin-button {
    opacity: 1;
  }
</style>
