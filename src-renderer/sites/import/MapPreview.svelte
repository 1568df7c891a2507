<script lang="ts">
  import type { SiteMap } from '../../../src-core/input/sites/records/geometry';
  import { colourScale } from '../../../src-core/output/map/map-colours';
  import { fitView } from '../../../src-core/output/map/map-view';
  import { mapPalette, MapSceneLoader } from '../map/scene.svelte';
  import ColourRamp from '../map/ColourRamp.svelte';
  import MapLayers from '../map/MapLayers.svelte';

  /** With a `keyTitle` the map has a key, and is larger. `keyWords` stand for the values 0, 1 and so on. */
  let {
    map,
    values,
    keyTitle,
    keyWords,
  }: { map: SiteMap; values?: ArrayLike<number>; keyTitle?: string; keyWords?: readonly string[] } = $props();
  const size = $derived(keyTitle ? 300 : 190);
  const loading = new MapSceneLoader(() => map);
  const scene = $derived(loading.latest);
  const scale = $derived(
    colourScale(
      values?.length === scene?.places.length ? (values ?? []) : (scene?.places.map(() => 1) ?? []),
    ),
  );
  const labels = $derived(
    scale.labels.map(({ text, at }) => ({ text: keyWords?.[Number(text)] ?? text, at })),
  );
</script>

<div class="stack">
  <div role="img" aria-label="Where the sites lie" style:width="{size}px" style:height="{size}px">
    {#if scene}<MapLayers
        {scene}
        view={fitView(scene, size, size, 12)}
        palette={mapPalette()}
        shading={{ scale, excluded: [] }}
      />{/if}
  </div>
  {#if keyTitle && values && scene}<ColourRamp name={keyTitle} scale={{ ...scale, labels }} />{/if}
</div>

<style>
  [role='img'] {
    position: relative;
    flex: none;
    overflow: hidden;
    border-radius: var(--radius);
    box-shadow: 0 0 0 1px var(--border);
  }
</style>
