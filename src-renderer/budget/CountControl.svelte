<script lang="ts">
  import { getWorkspace } from '../state/workspace';
  import Slider from './Slider.svelte';

  let { amount, onchange }: { amount: number; onchange: (amount: number) => void } = $props();
  const { species } = getWorkspace();
  const max = $derived(species.names.length);

  function oninput({ currentTarget: { valueAsNumber: typed } }: { currentTarget: HTMLInputElement }): void {
    if (Number.isInteger(typed) && typed >= 0 && Math.min(typed, max) !== amount)
      onchange(Math.min(typed, max));
  }
</script>

<Slider caption="Species to protect" value={amount} min={0} {max} {onchange}>
  <input
    class="number"
    type="number"
    aria-label="Number of species"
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
