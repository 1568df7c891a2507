<script lang="ts">
  import type { ColourScale } from '../../../src-core/output/map/map-colours';
  import { RAMP_HEIGHT, rampShapes, rampWidth } from '../../../src-core/output/map/map-legend';
  import Shapes from '../../drawing/Shapes.svelte';
  import { mapPalette } from './scene.svelte';

  let { name, scale }: { name: string; scale: ColourScale } = $props();
  const range = $derived(`from ${scale.labels[0].text} to ${scale.labels.at(-1)?.text}`);
</script>

<div class="hint" data-testid="colour-ramp">
  <span aria-hidden="true">{name}</span>
  <svg width={rampWidth(scale)} height={RAMP_HEIGHT} role="img" aria-label="{name}, {range}">
    <Shapes shapes={rampShapes(scale, mapPalette())} />
  </svg>
</div>

<style>
  div {
    display: grid;
    gap: 2px;
    font-size: 11.5px;
  }
</style>
