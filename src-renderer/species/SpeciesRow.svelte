<script lang="ts">
  import { capitalise } from '../../src-core/base/words/words';
  import { readCell } from '../../src-core/input/species/cells';
  import { isNumberField, SPECIES_FIELDS, wordsOf } from '../../src-core/model/species-fields';
  import ValueField from '../components/ValueField.svelte';
  import { changeOf, type Facts } from './columns';

  interface Props {
    one: number;
    position: number;
    facts: Facts;
    isSelected: boolean;
    onpick: (event: MouseEvent) => void;
    onkeydown: (event: KeyboardEvent) => void;
  }

  let { one, position, facts, isSelected, onpick, onkeydown }: Props = $props();
  const { species } = $derived(facts);
  const name = $derived(species.names[one]);
  const traits = $derived(species.traits(one));
  const isChosen = $derived(facts.chosen.has(one));
  const change = $derived(changeOf(facts, one));
</script>

<tr class:isSelected aria-rowindex={position + 2} {onkeydown}>
  <td class="mine">
    <input
      type="checkbox"
      aria-label="{name} in my selection"
      checked={facts.mine.has(one)}
      onchange={() => species.toggleMine([one])}
    />
  </td>
  <th scope="row">
    <button
      class="clipped"
      class:isChosen
      title={name}
      aria-pressed={isSelected}
      aria-label={isChosen ? `${name}, chosen` : name}
      onclick={onpick}
    >
      {name}
    </button>
  </th>
  {#each species.fields as field (field)}
    {@const label = `${SPECIES_FIELDS[field].heading} of ${name}`}
    {@const commit = (text: string): void => species.edit([one], { [field]: readCell(field, text) })}
    {#if isNumberField(field)}
      {@const isMissing = field === 'cost' && species.lacksCost(one)}
      <td class="value">
        <ValueField
          {label}
          value={isMissing ? '' : traits[field]}
          placeholder={isMissing ? 'missing' : undefined}
          oncommit={commit}
        />
      </td>
    {:else}
      {@const blank = SPECIES_FIELDS[field].blank.word}
      <td class="value word">
        <select
          class={traits[field]}
          aria-label={label}
          value={traits[field] ?? blank}
          onchange={({ currentTarget }) => commit(currentTarget.value)}
        >
          {#each [blank, ...wordsOf(field)] as word (word)}<option value={word}>
              {capitalise(word)}
            </option>{/each}
        </select>
      </td>
    {/if}
  {/each}
  <td class="score number clipped">{facts.scores ? facts.formats.alone(facts.scores.alone[one]) : ''}</td>
  <td class="score change number clipped">
    {change === undefined
      ? ''
      : `${change > 0 ? '+' : change < 0 ? '−' : ''}${facts.formats.change(Math.abs(change))}`}
  </td>
</tr>

<style>
  tr:hover {
    background: var(--bg);
  }
  tr.isSelected {
    background: var(--accent-soft);
  }
  td,
  th {
    height: var(--row-height);
    padding: 0 1px;
    border-bottom: 1px solid var(--border);
    font-weight: inherit;
  }
  .mine {
    padding-left: 18px;
  }
  .word {
    padding-left: 10px;
  }
  .mine input {
    display: block;
  }
  button {
    display: block;
    width: 100%;
    padding: 4px 5px;
  }
  .isChosen {
    color: var(--accent);
    font-weight: 600;
  }
  .isChosen::before {
    display: inline-block;
    width: 7px;
    height: 7px;
    margin: 0 5px 1px 0;
    border-radius: 50%;
    background: currentColor;
    content: '';
  }
  .value > :global(*) {
    display: block;
    width: 100%;
    height: 24px;
    min-height: 0;
    padding: 0 4px;
  }
  tr:not(:hover, :focus-within) .value > :global(*) {
    border-color: transparent;
    background: none;
  }
  tr:not(:hover, :focus-within) .value select {
    padding-left: 4px;
    appearance: none;
  }
  .value select {
    padding: 0;
    color: var(--text-muted);
  }
  .value .keep {
    color: var(--accent);
    font-weight: 600;
  }
  .value .exclude {
    color: var(--warning);
    font-weight: 600;
  }
  .score {
    padding-right: 6px;
    color: var(--text-muted);
    text-align: right;
  }
  .change {
    padding-right: 12px;
  }
</style>
