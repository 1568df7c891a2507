<script lang="ts">
  import { differInGenus } from '../../src-core/input/names/binomial';
  import { displayName } from '../../src-core/output/wording/names';
  import { matcher } from '../components/search';
  import Name from '../components/Name.svelte';

  interface Props {
    label: string;
    placeholder?: string;
    names: readonly string[];
    /** The names to offer until something is typed. */
    suggestions?: readonly string[];
    /** The name that is being matched, if one is. */
    original?: string;
    /** What a click does, said before the name. */
    verb: string;
    onpick: (name: string) => void;
  }

  const MOST_OFFERED = 4;

  let {
    label,
    placeholder = 'Search…',
    names,
    suggestions = [],
    original = '',
    verb,
    onpick,
  }: Props = $props();
  let query = $state('');
  const found = $derived(query.trim() === '' ? suggestions : names.filter(matcher(query)));

  function pick(name: string): void {
    query = '';
    onpick(name);
  }
</script>

<div class="picker row wrap">
  <input
    type="search"
    aria-label={label}
    {placeholder}
    bind:value={query}
    onkeydown={({ key }) => key === 'Enter' && query !== '' && found.length === 1 && pick(found[0])}
  />
  {#each found.slice(0, MOST_OFFERED) as name (name)}
    <span class="offer row">
      <button class="button small" title={displayName(name)} onclick={() => pick(name)}>
        <span class="clipped">{verb} <Name label={name} /></span>
      </button>
      {#if differInGenus(original, name)}
        <span
          class="tag warning"
          title="It may be an unrelated species. Take it only if you know it to be the same."
        >
          Another genus
        </span>
      {/if}
    </span>
  {/each}
  {#if found.length > MOST_OFFERED}
    <span class="hint">and {found.length - MOST_OFFERED} more</span>
  {:else if found.length === 0 && query.trim() !== ''}
    <span class="hint">None has such a name.</span>
  {/if}
</div>

<style>
  .picker {
    min-width: 0;
  }
  input {
    width: 124px;
    min-height: 26px;
    padding-block: 0;
    font-size: 12px;
  }
  .offer {
    gap: 4px;
    max-width: 100%;
  }
  button {
    flex: 0 1 auto;
    min-width: 0;
  }
</style>
