<script lang="ts">
  import { toNumber } from '../../src-core/base/arithmetic/numeral';
  import { formatAmount, formatNumber } from '../../src-core/base/words/numbers';
  import { readCell } from '../../src-core/input/species/cells';
  import { SITE_FIELDS, type SiteField } from '../../src-core/model/site-fields';
  import ValueField from '../components/ValueField.svelte';
  import WordCell from '../species/WordCell.svelte';
  import { getWorkspace } from '../state/workspace';

  let { site, field }: { site: number; field: SiteField } = $props();
  const { sites } = getWorkspace();
  const spec = $derived(SITE_FIELDS[field]);
  const value = $derived(sites.list[site][field]);
  const label = $derived(`${spec.heading} of ${sites.names[site]}`);
</script>

{#if spec.kind === 'word'}
  <WordCell {label} {spec} {value} onchange={(word) => sites.edit([site], { [field]: word })} />
{:else}
  <td>
    <ValueField
      {label}
      value={value === undefined ? '' : formatAmount(value)}
      brief={value === undefined ? '' : formatNumber(toNumber(value), 6)}
      placeholder={field === 'cost' && sites.hasCosts ? 'none' : spec.default}
      oncommit={(text) => sites.edit([site], { [field]: readCell('cost', text) })}
    />
  </td>
{/if}
