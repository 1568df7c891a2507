<script lang="ts">
  import type { LegendEntry } from '../../src-core/output/figure/legend';
  import Shapes from './Shapes.svelte';

  let { sample, sampleWidth, text, shortText = text, hint }: LegendEntry = $props();
</script>

<span title={hint}>
  {#if sample}<svg width={sampleWidth} viewBox="0 -6 {sampleWidth} 12"><Shapes shapes={sample} /></svg>{/if}
  {shortText}
</span>

<style>
  span {
    display: flex;
    gap: 5px;
    align-items: center;
    white-space: nowrap;
  }
  svg {
    height: 12px;
    overflow: visible;
  }
</style>
