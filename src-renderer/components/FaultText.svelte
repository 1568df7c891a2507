<script lang="ts">
  import type { Fault } from '../../src-core/base/input-error';

  let { fault }: { fault: Fault } = $props();
  const { place } = $derived(fault);
</script>

<p>{place ? `Line ${place.line}, column ${place.column}: ` : ''}{fault.problem} {fault.remedy}</p>
{#if place?.excerpt}<pre>{place.excerpt}</pre>{/if}

<style>
  pre {
    margin-top: 6px;
    padding: 5px 8px;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: var(--bg);
    font: 12px/1.4 var(--font-mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
