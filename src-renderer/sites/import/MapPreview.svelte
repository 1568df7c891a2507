<script lang="ts">
  import type { SiteMap } from '../../../src-core/input/sites/records/geometry';
  import { colourScale } from '../../../src-core/output/map/map-colours';
  import { fitView } from '../../../src-core/output/map/map-view';
  import { mapPalette, MapSceneLoader } from '../map/scene.svelte';
  import MapLayers from '../map/MapLayers.svelte';

  let { map, values, size }: { map: SiteMap; values?: ArrayLike<number>; size: number } = $props();
  const loading = new MapSceneLoader(() => map);
  const scene = $derived(loading.latest);
  const scale = $derived(
    colourScale(
      values?.length === scene?.places.length ? (values ?? []) : (scene?.places.map(() => 1) ?? []),
    ),
  );
</script>

<div role="img" aria-label="Where the sites lie" style:width="{size}px" style:height="{size}px">
  {#if scene}
    <MapLayers
      {scene}
      view={fitView(scene, size, size, 12)}
      palette={mapPalette()}
      shading={{ scale, excluded: [] }}
      choice={{ chosen: [], kept: [] }}
      mine={[]}
      selected={[]}
      pointed={undefined}
    />
  {/if}
</div>

<style>
  div {
    position: relative;
    flex: none;
    overflow: hidden;
    border-radius: var(--radius);
    box-shadow: 0 0 0 1px var(--border);
  }
</style>
