<script lang="ts">
  import type { NamePart } from '../../src-core/output/wording/names';

  let { parts }: { parts: readonly NamePart[] } = $props();
</script>

{#each parts as { text, isItalic }, i (i)}{#if isItalic}<i>{text}</i>{:else}{text}{/if}{/each}
