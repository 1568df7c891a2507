<script lang="ts">
  import { untrack, type ComponentProps } from 'svelte';
  import { plain } from '../../../src-core/output/figure/shapes';
  import { fromPixel, toPixel, type Point } from '../../../src-core/output/layout/geometry';
  import { siteAt } from '../../../src-core/output/map/map-view';
  import { wheelZoom } from '../../drawing/camera.svelte';
  import { PAN_STEP, runKey } from '../../drawing/keys';
  import { isAdditive, pixelOfEvent, PointerGestures } from '../../drawing/pointer.svelte';
  import Tooltip from '../../drawing/Tooltip.svelte';
  import { createMapCamera, MAP_ZOOM_STEP, revealPlace } from './map-camera';
  import MapLayers from './MapLayers.svelte';
  import { siteTowards } from './site-towards';

  interface Props extends Omit<ComponentProps<typeof MapLayers>, 'view' | 'pointed'> {
    /** The lines of a site's tooltip: a heading and its details. */
    describe: (site: number) => string[];
    /** The site is `undefined` for a click beside the sites. */
    onpick: (site: number | undefined, additive: boolean) => void;
  }

  let { describe, onpick, ...layers }: Props = $props();
  const { scene, selected } = $derived(layers);
  const size = $state({ width: 0, height: 0 });
  export const camera = createMapCamera(() => scene, size);
  const { viewport } = $derived(camera);
  let hover = $state.raw<{ site: number; pixel: Point }>();
  /** The site that the keyboard is on. */
  let cursor = $state<number>();
  const cursorPlace = $derived(cursor === undefined ? undefined : scene.places[cursor]);
  const pointed = $derived(hover?.site ?? cursor);
  const tooltipPixel = $derived(hover?.pixel ?? (cursorPlace && toPixel(viewport, cursorPlace)));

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

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    hover = undefined;
    camera.zoomBy(wheelZoom(event), fromPixel(viewport, pixelOfEvent(event)));
  }

  function moveCursor(right: number, down: number): void {
    const first =
      [...selected, ...layers.choice.chosen].find((site) => scene.places[site]) ?? scene.drawn[0].site;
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

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="map"
  role="application"
  tabindex="0"
  aria-label="Map of the sites. Arrow keys move from site to site, Enter selects, and plus and minus zoom."
  data-testid="map"
  style:background={scene.projection.kind === 'region' ? layers.palette.sea : undefined}
  style:cursor={gestures.press?.isDrag ? 'grabbing' : hover ? 'pointer' : 'grab'}
  bind:clientWidth={size.width}
  bind:clientHeight={size.height}
  {...gestures.handlers}
  onpointerleave={() => (hover = undefined)}
  onblur={() => (cursor = undefined)}
  {onwheel}
  {onkeydown}
>
  {#if size.width > 0 && size.height > 0}
    <MapLayers {...layers} view={viewport} {pointed} isHeld={gestures.press !== undefined} />
  {/if}
  {#if pointed !== undefined && tooltipPixel}
    {@const [text, ...details] = describe(pointed)}
    <Tooltip description={{ heading: plain(text), details }} at={tooltipPixel} {...size} />
  {/if}
  <p class="visually-hidden" aria-live="polite">{cursor === undefined ? '' : describe(cursor).join('. ')}</p>
</div>

<style>
  .map {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    border-block: 1px solid var(--border);
    outline: none;
    touch-action: none;
    user-select: none;
  }
  .map:focus-visible::after {
    position: absolute;
    inset: 0;
    border: 2px solid var(--accent);
    content: '';
    pointer-events: none;
  }
</style>
