<script lang="ts">
  import { refuseTyped } from '../components/typed-field';
  import LabelledField from './LabelledField.svelte';

  let { lines = [], onchange }: { lines?: readonly number[]; onchange: (lines: number[]) => void } = $props();

  function oncommit(text: string): void {
    const items = text.split(/[\s,;]+/).filter(Boolean);
    if (items.every((item) => /^[1-9]\d{0,8}$/.test(item))) return onchange(items.map(Number));
    refuseTyped(text, 'Give the numbers of lines, such as 2, 3, 40.');
  }
</script>

<LabelledField label="Lines left out" width={100} value={lines.join(', ')} {oncommit} />
