<script lang="ts">
  import { toNumber } from '../../src-core/base/arithmetic/numeral';
  import { formatAmount, formatNumber } from '../../src-core/base/words/numbers';
  import { capitalise } from '../../src-core/base/words/words';
  import { readCell } from '../../src-core/input/species/cells';
  import { SITE_FIELDS, type SiteField } from '../../src-core/model/site-fields';
  import ValueField from '../components/ValueField.svelte';
  import { getWorkspace } from '../state/workspace';

  let { site, field }: { site: number; field: SiteField } = $props();
  const { sites } = getWorkspace();
  const spec = $derived(SITE_FIELDS[field]);
  const value = $derived(sites.list[site][field]);
  const label = $derived(`${spec.heading} of ${sites.names[site]}`);
</script>

{#if spec.kind === 'word'}
  <td class="word">
    <select
      class:isSet={value !== undefined}
      aria-label={label}
      value={value ?? spec.blank.word}
      onchange={({ currentTarget }) => sites.edit([site], { [field]: currentTarget.value })}
    >
      <option value={spec.blank.word}>Allowed</option>
      {#each Object.keys(spec.words) as word (word)}<option value={word}>{capitalise(word)}</option>{/each}
    </select>
  </td>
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

<style>
  td.word {
    padding-left: 10px;
  }

  td.word > select {
    padding: 0;
    color: var(--text-muted);
  }

  td.word > .isSet {
    color: var(--text);
    font-weight: 600;
  }
</style>
