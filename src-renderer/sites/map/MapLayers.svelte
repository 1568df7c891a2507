<script lang="ts">
  import type { Viewport } from '../../../src-core/output/layout/geometry';
  import type { MapChoice } from '../../../src-core/output/map/map-choice';
  import type { MapPalette } from '../../../src-core/output/map/map-colours';
  import type { MapScene } from '../../../src-core/output/map/map-scene';
  import { paintChoice, paintPicked } from '../../../src-core/output/map/paint-choice';
  import { paintMap, type Shading } from '../../../src-core/output/map/paint-map';
  import type { Pen } from '../../../src-core/output/map/pen';
  import MapLayer from './MapLayer.svelte';

  interface Props {
    scene: MapScene;
    view: Viewport;
    palette: MapPalette;
    shading: Shading;
    choice?: MapChoice;
    mine?: readonly number[];
    selected?: readonly number[];
    /** The site under the pointer, or reached with the keys. */
    pointed?: number;
    /** Whether the pointer holds the map, as in a drag. */
    isHeld?: boolean;
  }

  let { scene, view, palette, shading, choice, mine = [], selected = [], pointed, isHeld }: Props = $props();

  function paintMarks(pen: Pen): void {
    if (choice) paintChoice(pen, choice, palette);
    paintPicked(pen, mine, { colour: palette.text, width: 1.6 }, 9, palette);
    paintPicked(pen, selected, { colour: palette.selected, width: 2.6 }, 10.5, palette);
  }

  function paintPointed(pen: Pen): void {
    if (pointed !== undefined) paintPicked(pen, [pointed], { colour: palette.text, width: 1.4 }, 5, palette);
  }
</script>

<MapLayer name="ground" {scene} {view} {isHeld} paint={(pen) => paintMap(pen, shading, palette)} />
<MapLayer name="marks" {scene} {view} {isHeld} paint={paintMarks} />
{#if pointed !== undefined}<MapLayer name="pointed" {scene} {view} paint={paintPointed} />{/if}
