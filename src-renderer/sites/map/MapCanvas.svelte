<script lang="ts">
  import { untrack, type ComponentProps } from 'svelte';
  import { fromPixel, toPixel, type Point } from '../../../src-core/output/layout/geometry';
  import { siteAt } from '../../../src-core/output/map/map-view';
  import { wheelZoom } from '../../drawing/camera.svelte';
  import type { Description } from '../../drawing/describe';
  import { PAN_STEP, runKey } from '../../drawing/keys';
  import { isAdditive, pixelOfEvent, PointerGestures } from '../../drawing/pointer.svelte';
  import Viewer from '../../drawing/Viewer.svelte';
  import { createMapCamera, MAP_ZOOM_STEP, revealPlace } from './map-camera';
  import MapLayers from './MapLayers.svelte';
  import { siteTowards } from './site-towards';

  interface Props extends Omit<ComponentProps<typeof MapLayers>, 'view' | 'pointed'> {
    describe: (site: number) => Description;
    /** The site is `undefined` for a click beside the sites. */
    onpick: (site: number | undefined, additive: boolean) => void;
  }

  let { describe, onpick, ...layers }: Props = $props();
  const { scene, choice, selected = [] } = $derived(layers);
  let size = $state.raw({ width: 0, height: 0 });
  export const camera = createMapCamera(
    () => scene,
    () => size,
  );
  const { viewport } = $derived(camera);
  let hover = $state.raw<{ site: number; pixel: Point }>();
  /** The site that the keyboard is on. */
  let cursor = $state<number>();
  const cursorPlace = $derived(cursor === undefined ? undefined : scene.places[cursor]);
  const pointed = $derived(hover?.site ?? cursor);

  $effect.pre(() => {
    void scene;
    camera.goHome();
  });
  $effect(() => {
    const last = selected.at(-1);
    if (last !== undefined) untrack(() => revealPlace(camera, scene.places[last]));
  });

  const gestures = new PointerGestures({
    onhover(event) {
      const pixel = pixelOfEvent(event);
      const site = siteAt(scene, viewport, pixel);
      hover = site === undefined ? undefined : { site, pixel };
      cursor = undefined;
    },
    onclick: (event) => onpick(siteAt(scene, viewport, pixelOfEvent(event)), isAdditive(event)),
    ondrag(right, down) {
      hover = undefined;
      camera.panBy(right, down);
    },
  });

  function onturnwheel(event: WheelEvent): void {
    hover = undefined;
    camera.zoomBy(wheelZoom(event), fromPixel(viewport, pixelOfEvent(event)));
  }

  function moveCursor(right: number, down: number): void {
    const first =
      [...selected, ...(choice?.chosen ?? [])].find((site) => scene.places[site]) ?? scene.drawn[0].site;
    cursor = cursor === undefined ? first : siteTowards(scene, cursor, right, down);
    revealPlace(camera, cursorPlace);
  }

  function onkeydown(event: KeyboardEvent): void {
    const move = (right: number, down: number): void =>
      event.shiftKey ? camera.panBy(-PAN_STEP * right, -PAN_STEP * down) : moveCursor(right, down);
    hover = undefined;
    runKey(event, {
      arrowleft: () => move(-1, 0),
      arrowright: () => move(1, 0),
      arrowup: () => move(0, -1),
      arrowdown: () => move(0, 1),
      '+': () => camera.zoomBy(MAP_ZOOM_STEP, cursorPlace),
      '-': () => camera.zoomBy(1 / MAP_ZOOM_STEP, cursorPlace),
      '0': () => camera.goHome(),
      enter: () => cursor !== undefined && onpick(cursor, event.shiftKey),
      escape: () => {
        cursor = undefined;
        onpick(undefined, false);
      },
    });
  }
</script>

<Viewer
  aria-label="Map of the sites. Arrow keys move from site to site, Enter selects, and plus and minus zoom."
  data-testid="map"
  style="border-block: 1px solid var(--border); background: {scene.projection.kind === 'region'
    ? layers.palette.sea
    : 'none'}"
  bind:size
  tooltip={pointed === undefined ? undefined : describe(pointed)}
  tooltipPixel={hover?.pixel ?? (cursorPlace && toPixel(viewport, cursorPlace))}
  spoken={cursor === undefined ? undefined : describe(cursor)}
  {...gestures.handlers}
  onpointerleave={() => (hover = undefined)}
  onblur={() => (cursor = undefined)}
  {onturnwheel}
  {onkeydown}
>
  <MapLayers {...layers} view={viewport} {pointed} isHeld={gestures.press !== undefined} />
</Viewer>
