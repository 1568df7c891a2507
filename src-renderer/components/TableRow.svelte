<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    position: number;
    isChosen: boolean;
    isMine: boolean;
    isSelected: boolean;
    onmine: () => void;
    onpick: (event: MouseEvent) => void;
    onkeydown: (event: KeyboardEvent) => void;
    heading: Snippet;
    /** The cells after the name. Those of class `score` are set as numbers. */
    children: Snippet;
  }

  let { label, position, isChosen, isMine, isSelected, onmine, onpick, onkeydown, heading, children }: Props =
    $props();
</script>

<tr class:isSelected aria-rowindex={position + 2} {onkeydown}>
  <td class="mine">
    <input type="checkbox" aria-label="{label} in my selection" checked={isMine} onchange={onmine} />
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
      {@render heading()}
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
