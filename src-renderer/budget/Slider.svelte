<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** What the field beside it holds. */
    caption: string;
    value: number;
    min: number;
    max: number;
    step?: number;
    onchange: (value: number) => void;
    children: Snippet;
  }

  let { caption, value, min, max, step = 1, onchange, children }: Props = $props();
  const filled = $derived(max > min ? Math.min(Math.max((value - min) / (max - min), 0), 1) : 1);
</script>

<div class="row">
  <span class="grow">{caption}</span>
  <div class="field">{@render children()}</div>
</div>
<input
  type="range"
  aria-label="Budget"
  {min}
  {max}
  {step}
  {value}
  style:--filled="calc(8px + {filled} * (100% - 16px))"
  oninput={({ currentTarget }) => onchange(currentTarget.valueAsNumber)}
/>

<style>
  .row {
    margin-top: 4px;
  }
  .field {
    width: 96px;
    font-size: 14px;
    font-weight: 600;
  }
  input {
    height: 18px;
    margin: 0;
    border-radius: 9px;
    background: linear-gradient(to right, var(--accent) var(--filled), var(--border-strong) 0) center / 100%
      4px no-repeat;
    appearance: none;
    cursor: pointer;
  }
  input::-webkit-slider-thumb {
    width: 16px;
    height: 16px;
    border: 3px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
    appearance: none;
  }
</style>
