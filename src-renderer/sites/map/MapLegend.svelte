<script lang="ts">
  import { scaleBarEntry } from '../../../src-core/output/figure/legend';
  import type { Viewport } from '../../../src-core/output/layout/geometry';
  import type { MapPalette } from '../../../src-core/output/map/map-colours';
  import { mapKey, RAMP_HEIGHT, rampShapes, rampWidth } from '../../../src-core/output/map/map-legend';
  import type { MapScene } from '../../../src-core/output/map/map-scene';
  import { mapScaleBar } from '../../../src-core/output/map/map-view';
  import type { MapChoice } from '../../../src-core/output/map/map-choice';
  import type { Shading } from '../../../src-core/output/map/paint-map';
  import LegendItem from '../../drawing/LegendItem.svelte';
  import Shapes from '../../drawing/Shapes.svelte';

  interface Props {
    scene: MapScene;
    view?: Viewport;
    palette: MapPalette;
    /** What the colours stand for. */
    name: string;
    shading: Shading;
    choice: MapChoice;
    mine: readonly number[];
  }

  let { scene, view, palette, name, shading, choice, mine }: Props = $props();
  const { scale } = $derived(shading);
  const bar = $derived(view?.width ? mapScaleBar(scene, view, 80) : undefined);
  const range = $derived(`from ${scale.labels[0].text} to ${scale.labels.at(-1)?.text}`);
</script>

<div class="legend hint">
  <div class="ramp">
    <span aria-hidden="true">{name}</span>
    <svg width={rampWidth(scale)} height={RAMP_HEIGHT} role="img" aria-label="{name}, {range}">
      <Shapes shapes={rampShapes(scale, palette)} />
    </svg>
  </div>
  <ul aria-label="Legend of the map">
    {#each mapKey(choice, shading, palette, mine) as entry, i (i)}<li>
        <LegendItem {...entry} />
      </li>{/each}
  </ul>
  <p class="row">
    {#if bar}
      <span class="bar number" data-testid="scale-bar">
        <LegendItem {...scaleBarEntry(bar, palette.text)} />
      </span>
    {/if}
    <span class="credit grow clipped" title={scene.credit}>
      {scene.projection.kind === 'plane' ? scene.projection.name : 'Outlines: Natural Earth'}
    </span>
  </p>
</div>

<style>
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 12px;
    align-items: center;
    padding: 8px 14px;
    font-size: 11.5px;
  }
  .ramp {
    display: grid;
    gap: 2px;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
  }
  p {
    flex: 1 0 100%;
    min-width: 0;
  }
  .bar {
    color: var(--text);
  }
  .credit {
    font-size: 10.5px;
    text-align: right;
  }
</style>
