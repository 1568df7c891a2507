<script lang="ts">
  import type { Notice } from '../../../src-core/base/notice';
  import { canChangeAnswer, warningsFirst } from '../../../src-core/model/warnings';
  import { findingsIn } from '../findings';

  let { notices }: { notices: readonly Notice[] } = $props();
  const shown = $derived(warningsFirst(findingsIn(notices)));
</script>

{#if shown.length > 0}
  <ul aria-label="What was assumed or left out">
    {#each shown as notice, i (i)}<li class:isWarning={canChangeAnswer(notice)}>{notice.message}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    overflow: hidden;
    flex: none;
    border-radius: var(--radius);
    background: var(--surface-hover);
    font-size: 12px;
  }
  li {
    padding: 5px 12px;
  }
  .isWarning {
    background: var(--warning-soft);
  }
</style>
