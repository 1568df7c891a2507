<script lang="ts">
  import type { Snippet } from 'svelte';
  import Name from '../components/Name.svelte';
  import { CandidateList } from '../state/candidate-list.svelte';

  interface Props {
    list: CandidateList;
    one: number;
    position: number;
    isChosen: boolean;
    isSelected: boolean;
    onpick: (event: MouseEvent) => void;
    onkeydown: (event: KeyboardEvent) => void;
    /** The cells after the name. Those of class `score` are set as numbers. */
    children: Snippet;
  }

  let { list, one, position, isChosen, isSelected, onpick, onkeydown, children }: Props = $props();
  const label = $derived(list.names[one]);
</script>

<tr class:isSelected aria-rowindex={position + 2} {onkeydown}>
  <td class="mine">
    <input
      type="checkbox"
      aria-label="{label} in my selection"
      checked={list.isMine(one)}
      onchange={() => list.toggleMine([one])}
    />
  </td>
  <th scope="row">
    <button
      class="clipped"
      class:isChosen
      title={label}
      aria-pressed={isSelected}
      aria-label={isChosen ? `${label}, chosen` : label}
      onclick={onpick}
    >
      <Name {label} noun={list.noun} />
      {#if list.remarkOn(one)}<span class="hint">{list.remarkOn(one)}</span>{/if}
    </button>
  </th>
  {@render children()}
</tr>

<style>
  tr:hover {
    background: var(--bg);
  }
  tr.isSelected {
    background: var(--accent-soft);
  }
  tr > :global(td),
  th {
    height: var(--row-height);
    padding: 0 1px;
    border-bottom: 1px solid var(--border);
    font-weight: inherit;
  }
  tr > .mine {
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
  tr > :global(.word) {
    padding-left: 10px;
  }
  tr > :global(.score) {
    padding-right: 6px;
    color: var(--text-muted);
    text-align: right;
  }
  tr > :global(.score:last-child) {
    padding-right: 12px;
  }
  tr > :global(td > :is([type='text'], select)) {
    display: block;
    width: 100%;
    height: 24px;
    min-height: 0;
    padding: 0 4px;
  }
  tr:not(:hover, :focus-within) > :global(td > :is([type='text'], select)) {
    padding-left: 4px;
    border-color: transparent;
    background: none;
    appearance: none;
  }
</style>
