<script lang="ts">
  import type { Presence } from '../../../src-core/model/site-options';
  import Choice from '../../import/Choice.svelte';
  import Amount from './Amount.svelte';

  const RULES = [
    ['any', 'Any amount above 0'],
    ['least', 'At least…'],
    ['chance', 'Amounts are chances'],
    ['amount', 'Amounts, for range targets'],
  ] as const;

  let { presence, onchange }: { presence: Presence; onchange: (presence: Presence) => void } = $props();
</script>

<Choice
  label="Presence"
  value={typeof presence === 'number' ? 'least' : presence}
  options={RULES}
  onchange={(rule) => onchange(rule === 'least' ? 0.5 : (rule as Presence))}
/>
{#if typeof presence === 'number'}<Amount label="Least amount" value={presence} {onchange} />{/if}
