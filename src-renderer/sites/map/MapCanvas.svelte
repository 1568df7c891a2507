<script lang="ts">
  import { untrack, type ComponentProps } from 'svelte';
  import { siteAt } from '../../../src-core/output/map/map-view';
  import Tooltip from '../../drawing/Tooltip.svelte';
  import type { Camera } from './camera.svelte';
  import { DIRECTIONS, siteTowards } from './map-keys';
  import MapLayers from './MapLayers.svelte';

  interface Props extends Omit<ComponentProps<typeof MapLayers>, 'view' | 'pointed'> {
    camera: Camera;
    /** A heading and its details. */
    describe: (site: number) => string[];
    /** `undefined` for a click beside the sites. */
    onpick: (site: number | undefined, additive: boolean) => void;
  }

  /** In pixels: a pointer that moves less has clicked. */
  const SLIP = 4;
  const [KEY_PAN, KEY_ZOOM] = [60, 1.5];

  let { camera, describe, onpick, ...layers }: Props = $props();
  const { scene, selected } = $derived(layers);
  let hover = $state.raw<{ site: number; x: number; y: number }>();
  let cursor = $state<number>();
  let drag = $state.raw<{ x: number; y: number; hasMoved: boolean }>();
  const pointed = $derived(hover?.site ?? cursor);
  const at = $derived(hover ?? (cursor === undefined ? undefined : camera.pixelOf(cursor)));

  $effect(() => {
    const last = selected.at(-1);
    if (last !== undefined) untrack(() => camera.width > 0 && camera.reveal(last));
  });

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { x: event.offsetX, y: event.offsetY, hasMoved: false };
  }

  function onpointermove({ offsetX: x, offsetY: y }: PointerEvent): void {
    const site = drag ? undefined : siteAt(scene, camera.view, x, y);
    [hover, cursor] = [site === undefined ? undefined : { site, x, y }, undefined];
    if (drag === undefined || (!drag.hasMoved && Math.hypot(x - drag.x, y - drag.y) < SLIP)) return;
    camera.pan(x - drag.x, y - drag.y);
    drag = { x, y, hasMoved: true };
  }

  function onpointerup({ offsetX, offsetY, ctrlKey, metaKey, shiftKey }: PointerEvent): void {
    if (drag?.hasMoved === false)
      onpick(siteAt(scene, camera.view, offsetX, offsetY), ctrlKey || metaKey || shiftKey);
    drag = undefined;
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    hover = undefined;
    // A pinch arrives as Ctrl and the wheel, in small steps.
    const step = Math.max(-0.5, Math.min(0.5, -event.deltaY * (event.ctrlKey ? 0.01 : 0.003)));
    camera.zoom(Math.exp(step), event.offsetX, event.offsetY);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = DIRECTIONS[key];
    hover = undefined;
    if (direction && shiftKey) camera.pan(-KEY_PAN * direction[0], -KEY_PAN * direction[1]);
    else if (direction) {
      const first =
        [...selected, ...layers.choice.chosen].find((site) => scene.places[site]) ?? scene.drawn[0].site;
      camera.reveal((cursor = cursor === undefined ? first : siteTowards(scene, cursor, direction)));
    } else if ((key === 'Enter' || key === ' ') && cursor !== undefined) onpick(cursor, shiftKey);
    else if (key === '+' || key === '=') camera.zoom(KEY_ZOOM, at?.x, at?.y);
    else if (key === '-') camera.zoom(1 / KEY_ZOOM, at?.x, at?.y);
    else if (key === '0') camera.fit();
    else if (key === 'Escape') onpick((cursor = undefined), false);
    else return;
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="map"
  role="application"
  tabindex="0"
  aria-label="Map of the sites. Arrow keys move from site to site, Enter selects, and plus and minus zoom."
  data-testid="map"
  style:background={scene.projection.kind === 'region' ? layers.palette.sea : undefined}
  style:cursor={drag?.hasMoved ? 'grabbing' : hover ? 'pointer' : 'grab'}
  bind:clientWidth={camera.width}
  bind:clientHeight={camera.height}
  {onpointerdown}
  {onpointermove}
  {onpointerup}
  onpointercancel={() => (drag = undefined)}
  onpointerleave={() => (hover = undefined)}
  onblur={() => (cursor = undefined)}
  {onwheel}
  {onkeydown}
>
  {#if camera.width > 0 && camera.height > 0}<MapLayers
      {...layers}
      view={camera.view}
      {pointed}
      isHeld={drag !== undefined}
    />{/if}
  {#if pointed !== undefined && at}
    {@const [text, ...details] = describe(pointed)}
    <Tooltip
      description={{ heading: [{ text, isItalic: false }], details }}
      {at}
      width={camera.width}
      height={camera.height}
    />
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
