<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { formatCount } from '../../src-core/base/words/numbers';
  import { searchable } from '../components/search';

  interface Props {
    species: readonly string[];
    onfind: (species: number | undefined) => void;
  }

  let { species, onfind }: Props = $props();
  let input: HTMLInputElement;
  let query = $state('');
  let place = $state(0);
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Each hit opens clades, so the first letters of a name should not be searched on their own. */
  const TYPING_PAUSE = 200;

  const names = $derived(species.map(searchable));
  const matches = $derived.by(() => {
    const wanted = searchable(query);
    if (wanted === '') return [];
    const found = [...names.keys()].filter((one) => names[one].includes(wanted));
    return found.sort((a, b) => Number(names[b] === wanted) - Number(names[a] === wanted));
  });

  function go(step: number): void {
    clearTimeout(timer);
    timer = undefined;
    place = (place + step + matches.length) % matches.length || 0;
    onfind(matches[place]);
  }

  function oninput(): void {
    place = 0;
    clearTimeout(timer);
    timer = setTimeout(() => go(0), TYPING_PAUSE);
  }

  function onkeydown({ key, shiftKey }: KeyboardEvent): void {
    if (key === 'Enter') go(timer !== undefined ? 0 : shiftKey ? -1 : 1);
  }

  export function focus(): void {
    input.focus();
    input.select();
  }

  $effect(() => () => clearTimeout(timer));
</script>

<label>
  <Search size={14} aria-hidden="true" />
  <input
    bind:this={input}
    bind:value={query}
    type="search"
    placeholder="Find a species"
    aria-label="Find a species in the drawing"
    title="Enter goes to the next match"
    spellcheck="false"
    {oninput}
    {onkeydown}
  />
  <span aria-live="polite">
    {#if matches.length > 0}
      {Math.min(place + 1, matches.length)}/{formatCount(matches.length)}
    {:else if query.trim() !== ''}
      None
    {/if}
  </span>
</label>

<style>
  label {
    display: flex;
    flex: 1 1 110px;
    gap: 6px;
    align-items: center;
    min-width: 0;
    max-width: 230px;
    height: 28px;
    margin-right: auto;
    padding: 0 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    color: var(--text-muted);
  }
  label:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  input,
  input:focus-visible {
    width: 100%;
    min-width: 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: var(--text);
    text-overflow: ellipsis;
  }
  span {
    font-size: 11px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
