<script lang="ts">
  import { InputError } from '../../src-core/base/input-error';
  import ValueField from '../components/ValueField.svelte';

  let { lines = [], onchange }: { lines?: readonly number[]; onchange: (lines: number[]) => void } = $props();

  function oncommit(text: string): void {
    const items = text.split(/[\s,;]+/).filter(Boolean);
    if (items.every((item) => /^[1-9]\d{0,8}$/.test(item))) return onchange(items.map(Number));
    const remedy = 'Give the numbers of lines, such as 2, 3, 40.';
    throw new InputError({ code: 'bad-lines', problem: `"${text}" cannot be used here.`, remedy });
  }
</script>

<div>
  <span class="hint">Lines left out</span>
  <ValueField label="Lines left out" value={lines.join(', ')} {oncommit} />
</div>

<style>
  div {
    display: grid;
    gap: 2px;
    width: 100px;
  }
</style>
