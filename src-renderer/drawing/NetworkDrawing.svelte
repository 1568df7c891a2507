<script lang="ts">
  import '@fontsource-variable/inter/wght-italic.css';
  import { onMount, untrack } from 'svelte';
  import type { Point } from '../../src-core/output/layout/layout';
  import { DEFAULT_VIEW } from '../../src-core/output/layout/view-options';
  import { Canvas, type Viewport } from './canvas';
  import { describe } from './describe';
  import type { DrawingProps } from './drawing-props';
  import { Drawing } from './drawing.svelte';
  import type { DrawnItem } from './elements';
  import { KEY_HELP, pressKey } from './keys';
  import Legend from './Legend.svelte';
  import Scrollbar from './Scrollbar.svelte';
  import SpeciesSearch from './SpeciesSearch.svelte';
  import { loadFonts, readTheme, type DrawingTheme } from './theme';
  import Toolbar from './Toolbar.svelte';
  import Tooltip from './Tooltip.svelte';

  let {
    network,
    gamma,
    chosen,
    mine,
    selected,
    highlighted,
    missing,
    view = $bindable(DEFAULT_VIEW),
    onspecies,
    onedge,
    onclear,
  }: DrawingProps = $props();

  let container: HTMLElement;
  let stage: HTMLElement;
  let search: SpeciesSearch;
  let width = $state(0);
  let height = $state(0);
  let viewport = $state.raw<Viewport>({ zoom: 1, top: 0, bottom: 1 });
  let theme = $state.raw<DrawingTheme>();
  let canvas = $state.raw<Canvas>();
  let drawing = $state.raw<Drawing>();
  let hover = $state.raw<{ subject: DrawnItem; at: Point }>();

  const scene = $derived(drawing?.scene);
  const marks = $derived({ gamma, chosen, mine, selected, highlighted, missing });
  const lastSelected = $derived(selected?.at(-1));
  const hoverText = $derived(scene && hover ? describe(scene, hover.subject, marks) : []);

  export const find = (): void => search.focus();
  export const zoomIn = (): void => drawing?.zoomIn();
  export const zoomOut = (): void => drawing?.zoomOut();
  export const fit = (): void => drawing?.fit();

  function activate({ edge, row }: DrawnItem, additive: boolean): void {
    hover = undefined;
    if (edge !== undefined) onedge?.(edge);
    else if (row === undefined || !scene) onclear?.();
    else if (scene.rows[row].count > 1) drawing?.expand(row);
    else onspecies?.(network.speciesAt[scene.rows[row].node], additive);
  }

  function onmove(): void {
    hover = undefined;
    drawing?.moved();
  }

  onMount(() => {
    const scheme = matchMedia('(prefers-color-scheme: dark)');
    const followScheme = (): void => canvas?.setTheme((theme = readTheme(container)));
    let isMounted = true;
    scheme.addEventListener('change', followScheme);
    void loadFonts(readTheme(container)).then(() => {
      if (!isMounted) return;
      canvas = new Canvas(container, (theme = readTheme(container)), {
        onclick(subject, additive) {
          stage.focus();
          activate(subject, additive);
        },
        onhover: (subject, at) => (hover = { subject, at }),
        onviewport: (now) => (viewport = now),
        onmove,
      });
    });
    return () => {
      isMounted = false;
      scheme.removeEventListener('change', followScheme);
      canvas?.destroy();
    };
  });

  $effect(() => {
    if (!canvas || width === 0 || height === 0) return;
    const [target, content] = [canvas, { network, view, marks, size: { width, height } }];
    untrack(() => (drawing ? drawing.update(content) : (drawing = new Drawing(target, content))));
  });
  $effect(() => {
    const [target, species] = [drawing, lastSelected];
    if (species !== undefined) untrack(() => target?.showSpecies(species));
  });
</script>

<section aria-label="Network drawing">
  <Toolbar {drawing} bind:view>
    <SpeciesSearch
      bind:this={search}
      species={network.species}
      onfind={(species) => drawing?.point(species)}
    />
  </Toolbar>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="stage"
    class:cut={viewport.bottom - viewport.top < 0.99}
    class:pointing={hoverText.length > 0}
    role="application"
    aria-label="The network. {KEY_HELP}"
    tabindex="0"
    bind:this={stage}
    bind:clientWidth={width}
    bind:clientHeight={height}
    onkeydown={(event) => drawing && pressKey(event, drawing, activate)}
    onwheelcapture={(event) => drawing?.turnWheel(event)}
    onblur={() => drawing?.point(undefined)}
    onpointerleave={() => (hover = undefined)}
  >
    <div class="canvas" bind:this={container}></div>
    {#if scene}<Scrollbar {viewport} onscroll={(share) => drawing?.panBy(0, -share * scene.height)} />{/if}
    {#if hover && hoverText.length > 0}<Tooltip lines={hoverText} at={hover.at} {width} {height} />{/if}
  </div>
  <div class="visually-hidden" aria-live="polite">
    {scene && describe(scene, { row: drawing?.currentRow }, marks).join('. ')}
  </div>
  <footer>
    {#if scene && theme}<Legend {scene} {marks} {view} {theme} zoom={viewport.zoom} />{/if}
  </footer>
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    width: 100%;
    min-width: 0;
    height: 100%;
    min-height: 0;
    background: var(--surface);
  }
  .stage {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    border-block: 1px solid transparent;
    outline: 0;
    cursor: grab;
  }
  .stage.cut {
    border-color: var(--border);
  }
  .stage:focus-visible::after {
    position: absolute;
    inset: 2px;
    border: 2px solid var(--accent);
    border-radius: var(--radius);
    content: '';
    pointer-events: none;
  }
  .pointing {
    cursor: pointer;
  }
  .canvas {
    position: absolute;
    inset: 0;
  }
  footer {
    display: flex;
    flex-direction: column-reverse;
    gap: 3px;
    min-height: 35px;
    padding: 4px 14px 10px;
    color: var(--text-muted);
    font-size: 11.5px;
    line-height: 16px;
    box-sizing: content-box;
  }
</style>
