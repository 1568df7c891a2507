<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { formatCount } from '../../src-core/base/words/numbers';

  interface Props {
    label: string;
    items: readonly Item[];
    /** How many items are shown at first. */
    page?: number;
    /** The fewest items to show, however small the page. */
    atLeast?: number;
    item: Snippet<[Item, number]>;
  }

  let { label, items, page = 40, atLeast = 0, item }: Props = $props();
  let doublings = $state(0);
  const limit = $derived(Math.max(page, atLeast) * 2 ** doublings);
  // The link for more would take the room of a last item.
  const shown = $derived(items.length === limit + 1 ? items : items.slice(0, limit));
</script>

<div>
  <ul aria-label={label}>
    {#each shown as one, index (index)}<li>{@render item(one, index)}</li>{/each}
  </ul>
  {#if shown.length < items.length}
    <button class="link" onclick={() => doublings++}>
      Show more ({formatCount(items.length - shown.length)} left)
    </button>
  {/if}
</div>

<style>
  button {
    margin-top: 8px;
  }
</style>
