<script lang="ts">
  import { formatNumber } from '../../src-core/base/words/numbers';
  import { readCell } from '../../src-core/input/species/cells';
  import { CATEGORIES, CATEGORY_NAMES } from '../../src-core/model/red-list';
  import { isNumberField, SPECIES_FIELDS, type SpeciesField } from '../../src-core/model/species-fields';
  import CategoryMark from '../components/CategoryMark.svelte';
  import ValueField from '../components/ValueField.svelte';
  import { getWorkspace } from '../state/workspace';
  import WordCell from './WordCell.svelte';

  let { one, field }: { one: number; field: SpeciesField } = $props();
  const { project, species, sites } = getWorkspace();
  const traits = $derived(species.traits(one));
  const label = $derived(`${SPECIES_FIELDS[field].heading} of ${species.names[one]}`);
  const commit = (text: string): void => species.edit([one], { [field]: readCell(field, text) });
  /** Stands in for a value that the user did not give. */
  const placeholder = $derived.by(() => {
    if (field === 'cost') return species.lacksCost(one) ? 'missing' : undefined;
    const isByCategory = field === 'baseline' && species.originOf(one, field) === 'red-list';
    return isByCategory ? formatNumber(Number(traits.baseline), 4) : undefined;
  });
</script>

{#if isNumberField(field)}
  <td><ValueField {label} value={placeholder ? '' : traits[field]} {placeholder} oncommit={commit} /></td>
{:else if field === 'category'}
  <td class="word category">
    <select
      aria-label={label}
      value={traits.category ?? ''}
      onchange={({ currentTarget }) => commit(currentTarget.value)}
    >
      <option value="">No category</option>
      {#each CATEGORIES as code (code)}<option value={code}>{code}: {CATEGORY_NAMES[code]}</option>{/each}
    </select>
    <span class="mark hint" aria-hidden="true">
      {#if traits.category}<CategoryMark category={traits.category} />{:else if project.redList}none{/if}
    </span>
  </td>
{:else if field === 'status'}
  <WordCell {label} spec={SPECIES_FIELDS[field]} value={traits[field]} onchange={commit} />
{:else if field === 'target'}
  <td>
    <ValueField
      {label}
      value={traits.target ?? ''}
      placeholder={sites.defaultTarget(one)}
      oncommit={commit}
    />
  </td>
{:else}
  <td class="word"><ValueField {label} value={traits[field] ?? ''} isText oncommit={commit} /></td>
{/if}

<style>
  td {
    position: relative;
  }
  /* The mark stands over the closed menu's text. */
  .category select {
    -webkit-text-fill-color: transparent;
  }
  .category option {
    color: var(--text);
    -webkit-text-fill-color: currentColor;
  }
  .mark {
    position: absolute;
    inset: 0 0 0 14px;
    display: flex;
    align-items: center;
    pointer-events: none;
  }
</style>
