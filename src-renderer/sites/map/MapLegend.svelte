<script lang="ts">
  import { scaleBarEntry } from '../../../src-core/output/figure/legend';
  import type { Viewport } from '../../../src-core/output/layout/geometry';
  import type { MapPalette } from '../../../src-core/output/map/map-colours';
  import { mapKey } from '../../../src-core/output/map/map-legend';
  import type { MapScene } from '../../../src-core/output/map/map-scene';
  import { mapScaleBar } from '../../../src-core/output/map/map-view';
  import type { MapChoice } from '../../../src-core/output/map/map-choice';
  import type { Shading } from '../../../src-core/output/map/paint-map';
  import LegendItem from '../../drawing/LegendItem.svelte';
  import ColourRamp from './ColourRamp.svelte';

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
  const bar = $derived(view?.width ? mapScaleBar(scene, view, 80) : undefined);
</script>

<div class="legend hint">
  <ColourRamp {name} scale={shading.scale} />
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
