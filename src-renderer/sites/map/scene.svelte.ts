import { MediaQuery } from 'svelte/reactivity';
import type { SiteMap } from '../../../src-core/input/sites/records/geometry';
import { DARK_MAP, LIGHT_MAP, type MapPalette } from '../../../src-core/output/map/map-colours';
import { createMapScene, type MapScene } from '../../../src-core/output/map/map-scene';

const isDark = new MediaQuery('prefers-color-scheme: dark');

export const mapPalette = (): MapPalette => (isDark.current ? DARK_MAP : LIGHT_MAP);

/** The scene of a map, once its outlines have loaded. Call while a component is set up. */
export class MapSceneLoader {
  private made = $state.raw<{ map: SiteMap; scene: MapScene }>();

  constructor(private readonly map: () => SiteMap | undefined) {
    const wanted = $derived(map());
    $effect(() => {
      const map = wanted;
      if (map?.geometry.some((place) => place !== undefined))
        void createMapScene(map).then((scene) => map === wanted && (this.made = { map, scene }));
    });
  }

  get current(): MapScene | undefined {
    return this.made?.map === this.map() ? this.made?.scene : undefined;
  }

  /** The last scene that loaded, which may be that of an earlier map. */
  get latest(): MapScene | undefined {
    return this.made?.scene;
  }
}
