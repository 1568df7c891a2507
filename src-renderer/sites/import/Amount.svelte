<script lang="ts">
  import { refuseTyped } from '../../components/typed-field';
  import LabelledField from '../../import/LabelledField.svelte';

  let { label, value, onchange }: { label: string; value?: number; onchange: (value: number) => void } =
    $props();

  function oncommit(text: string): void {
    const amount = Number(
      text
        .replace('°', '')
        .replace(/^(0|[1-9]\d*(?=,(?!\d{3}(?!\d)))),/, '$1.')
        .replace(/[, ]/g, ''),
    );
    if (amount > 0 && amount < Infinity) return onchange(amount);
    refuseTyped(text, 'Give a number above 0, such as 0.5.');
  }
</script>

<LabelledField {label} width={112} value={String(value ?? '')} {oncommit} />
