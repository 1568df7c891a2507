<script lang="ts">
  import { InputError } from '../../src-core/base/input-error';
  import LabelledField from './LabelledField.svelte';

  let { lines = [], onchange }: { lines?: readonly number[]; onchange: (lines: number[]) => void } = $props();

  function oncommit(text: string): void {
    const items = text.split(/[\s,;]+/).filter(Boolean);
    if (items.every((item) => /^[1-9]\d{0,8}$/.test(item))) return onchange(items.map(Number));
    const remedy = 'Give the numbers of lines, such as 2, 3, 40.';
    throw new InputError({ code: 'bad-lines', problem: `"${text}" cannot be used here.`, remedy });
  }
</script>

<LabelledField label="Lines left out" width={100} value={lines.join(', ')} {oncommit} />
