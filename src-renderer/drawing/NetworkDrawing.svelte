<script lang="ts">
  import '@fontsource-variable/inter/wght-italic.css';
  import { onMount, untrack } from 'svelte';
  import { annotate } from '../../src-core/output/figure/rings';
  import type { Point } from '../../src-core/output/layout/layout';
  import { findMajorTree } from '../../src-core/output/layout/major-tree';
  import { DEFAULT_VIEW, isCircular } from '../../src-core/output/layout/view-options';
  import AgeAxis from './AgeAxis.svelte';
  import CircularStage from './CircularStage.svelte';
  import type { Controls, Pointed, Summary } from './controls';
  import { describe, spoken } from './describe';
  import type { DrawingProps } from './drawing-props';
  import { KEY_HELP, pressKey } from './keys';
  import Legend from './Legend.svelte';
  import { steadyMarks } from './marks';
  import RectangularStage from './RectangularStage.svelte';
  import SpeciesSearch from './SpeciesSearch.svelte';
  import { followTheme, type DrawingTheme } from './theme';
  import Toolbar from './Toolbar.svelte';
  import Tooltip from './Tooltip.svelte';

  let {
    network,
    rows,
    unit,
    chosenWord = 'Chosen',
    view = $bindable(DEFAULT_VIEW),
    onspecies,
    onedge,
    onclear,
    onunit,
    ...given
  }: DrawingProps = $props();

  let stage: HTMLElement;
  let search: SpeciesSearch;
  let width = $state(0);
  let height = $state(0);
  let theme = $state.raw<DrawingTheme>();
  let controls = $state.raw<Controls>();
  let summary = $state.raw<Summary>();
  let hover = $state.raw<{ pointed: Pointed; at: Point }>();

  // A prop is read anew whenever anything behind it changes. These change only when their value does.
  const [ownNetwork, ownRows, ownView, ownUnit, word] = $derived([
    network,
    rows,
    view,
    unit,
    chosenWord,
  ] as const);
  const ring = $derived(view.ring);
  const tree = $derived(findMajorTree(ownNetwork));
  const annotations = $derived(annotate(tree, ownRows, ring));
  const size = $derived({ width, height });
  const steady = steadyMarks();
  const marks = $derived(steady({ ...given }));
  const content = $derived(
    theme && { tree, annotations, view: ownView, marks, size, theme, unit: ownUnit, chosenWord: word },
  );
  const isRound = $derived(isCircular(view, tree.leaves.length));
  const Stage = $derived(isRound ? CircularStage : RectangularStage);
  const lastSelected = $derived(given.selected?.at(-1));
  const hovered = $derived(content && hover && describe(content, hover.pointed));

  export const find = (): void => search.focus();
  export const zoomIn = (): void => controls?.zoomIn();
  export const zoomOut = (): void => controls?.zoomOut();
  export const fit = (): void => controls?.fit();

  function activate({ edge, run }: Pointed, additive: boolean): void {
    hover = undefined;
    stage.focus();
    if (edge !== undefined) onedge?.(edge);
    else if (run === undefined) onclear?.();
    else if (run.to - run.from > 1) controls?.open(run);
    else onspecies?.(network.speciesAt[tree.leaves[run.from]], additive);
  }

  onMount(() => followTheme(stage, (now) => (theme = now)));

  $effect(() => {
    const [target, species] = [controls, lastSelected];
    if (species !== undefined) untrack(() => target?.showSpecies(species));
  });
</script>

<section aria-label="Network drawing">
  <Toolbar {controls} {summary} {isRound} {rows} bind:view>
    <SpeciesSearch bind:this={search} species={network.species} onfind={(one) => controls?.point(one)} />
  </Toolbar>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="stage"
    class:pointing={hovered}
    role="application"
    aria-label="The network. {KEY_HELP}"
    tabindex="0"
    bind:this={stage}
    bind:clientWidth={width}
    bind:clientHeight={height}
    onkeydown={(event) => controls && pressKey(event, controls, tree, activate)}
    onwheelcapture={(event) => ((hover = undefined), controls?.turnWheel(event))}
    onblur={() => controls?.point(undefined)}
    onpointerleave={() => (hover = undefined)}
  >
    {#if content && width > 0 && height > 0}
      <Stage
        {content}
        onready={(now) => (controls = now)}
        onsummary={(now) => (summary = now)}
        onhover={(pointed, at) => (hover = { pointed, at })}
        onactivate={activate}
      />
    {/if}
    {#if hover && hovered}<Tooltip description={hovered} at={hover.at} {width} {height} />{/if}
  </div>
  {#if summary?.left !== undefined && summary.drawn.age && summary.drawn.span}
    <AgeAxis age={summary.drawn.age} span={summary.drawn.span} pixels={summary.pixels} left={summary.left} />
  {/if}
  <div class="visually-hidden" aria-live="polite">
    {content && controls && spoken(describe(content, controls.cursor))}
  </div>
  <footer>
    {#if content && summary}<Legend {content} {summary} {isRound} {onunit} />{/if}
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
    container: drawing / inline-size;
  }
  .stage {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    outline: 0;
    cursor: grab;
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
