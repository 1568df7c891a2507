<script lang="ts">
  import type { Notice } from '../../../src-core/base/notice';

  import { findingsIn } from '../findings';

  let { notices }: { notices: readonly Notice[] } = $props();
  const shown = $derived(findingsIn(notices));
</script>

{#if shown.length > 0}
  <ul class="callout" aria-label="What was assumed or left out">
    {#each shown as { message }, i (i)}<li>{message}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 4px;
    padding-block: 8px;
    font-size: 12px;
  }
</style>
