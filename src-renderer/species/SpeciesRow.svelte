<script lang="ts">
  import SpeciesName from '../components/SpeciesName.svelte';
  import type { Column, Facts } from './columns';
  import FieldCell from './FieldCell.svelte';

  interface Props {
    one: number;
    position: number;
    /** Those after the name. */
    columns: readonly Column[];
    facts: Facts;
    isSelected: boolean;
    onpick: (event: MouseEvent) => void;
    onkeydown: (event: KeyboardEvent) => void;
  }

  let { one, position, columns, facts, isSelected, onpick, onkeydown }: Props = $props();
  const { species } = $derived(facts);
  const name = $derived(species.names[one]);
  const isChosen = $derived(facts.chosen.has(one));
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
      <SpeciesName label={name} />
    </button>
  </th>
  {#each columns as { key, field, text, detail } (key)}
    {#if field}
      <FieldCell {one} {field} />
    {:else}
      <td class="score number clipped {key}" title={detail?.(one)}>{text?.(one)}</td>
    {/if}
  {/each}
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
  .score {
    padding-right: 6px;
    color: var(--text-muted);
    text-align: right;
  }
  .score:last-child {
    padding-right: 12px;
  }
  .edge2 {
    color: var(--text);
    font-weight: 600;
  }
</style>
