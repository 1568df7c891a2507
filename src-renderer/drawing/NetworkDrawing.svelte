<script lang="ts">
  import '@fontsource-variable/inter/wght-italic.css';
  import { onMount, untrack } from 'svelte';
  import type { TargetsHeld } from '../../src-core/analyse/sites/targets-held';
  import type { SpeciesRow } from '../../src-core/model/model';
  import type { Network } from '../../src-core/model/network/network';
  import type { PointerTarget } from '../../src-core/output/figure/diagram';
  import type { Marks } from '../../src-core/output/figure/drawing-content';
  import { isNearlyAllKept } from '../../src-core/output/figure/emphasis';
  import type { Palette } from '../../src-core/output/figure/palette';
  import { annotate } from '../../src-core/output/figure/rings';
  import { rowAxisShapes } from '../../src-core/output/figure/row-diagram';
  import { withTargets } from '../../src-core/output/figure/target-marks';
  import type { Point } from '../../src-core/output/layout/geometry';
  import { findMajorTree, speciesAtRank, type RankRun } from '../../src-core/output/layout/major-tree';
  import {
    DEFAULT_VIEW,
    isCircular,
    outlinedCycle,
    type ViewOptions,
  } from '../../src-core/output/layout/view-options';
  import type { LayoutOptions } from '../../src-core/output/layout/visible-parts';
  import { ZOOM_STEP } from './camera.svelte';
  import CircleStage from './circle/CircleStage.svelte';
  import { describePointedAt } from './describe';
  import { KEY_HELP, pressNetworkKey } from './keys';
  import Legend from './Legend.svelte';
  import OutlineStage from './outline/OutlineStage.svelte';
  import RowStage from './rows/RowStage.svelte';
  import Shapes from './Shapes.svelte';
  import SpeciesSearch from './SpeciesSearch.svelte';
  import { layoutOptionsOf, steady, type StageControls, type StageSummary } from './stage';
  import { followTheme } from './theme';
  import Toolbar from './Toolbar.svelte';
  import Viewer from './Viewer.svelte';

  /** Pass raw state: proxies of large arrays are slow. */
  interface Props extends Marks {
    /** A new network is laid out afresh. A change of the marks only restyles. */
    network: Network;
    /** The species table, for categories, rings and the names of clades. */
    rows?: readonly SpeciesRow[];
    /** How far each species' range target is met. */
    targets?: TargetsHeld;
    unit?: string;
    /** What the legend and the tooltip call the species of `chosen`. */
    chosenWord?: string;
    view?: ViewOptions;
    /** `additive` is true when Shift, Ctrl or Cmd is held. */
    onspecies?: (species: number, additive: boolean) => void;
    /** A click on a clade that the circle's ring names, with its species. */
    onclade?: (species: number[]) => void;
    onedge?: (edge: number) => void;
    /** A click on nothing, or Escape. */
    onclear?: () => void;
    onunit?: (unit: string | undefined) => void;
  }

  let {
    network,
    rows,
    targets,
    unit,
    chosenWord = 'Chosen',
    view = $bindable(DEFAULT_VIEW),
    onspecies,
    onclade,
    onedge,
    onclear,
    onunit,
    ...given
  }: Props = $props();

  let viewer: Viewer;
  let search: SpeciesSearch;
  let size = $state.raw({ width: 0, height: 0 });
  let theme = $state.raw<Palette>();
  let controls = $state.raw<StageControls>();
  let summary = $state.raw<StageSummary>();
  let hover = $state.raw<{ target: PointerTarget; pixel: Point }>();

  // A prop is read anew whenever anything behind it changes. These change only when their value does.
  const ownNetwork = $derived(network);
  const ownRows = $derived(rows);
  const ownTargets = $derived(targets);
  const ownView = $derived(view);
  const ownUnit = $derived(unit);
  const ownWord = $derived(chosenWord);
  const ring = $derived(view.ring);
  const tree = $derived(findMajorTree(ownNetwork));
  const fromTable = $derived(annotate(tree, ownRows, ring));
  const annotations = $derived(withTargets(fromTable, ownTargets));
  // A search reports the same set again with each new bound.
  const steadyMarks = steady<Marks>();
  const marks = $derived(steadyMarks({ ...given }));
  const stressesLoss = $derived(isNearlyAllKept(marks, tree.leaves.length));
  const palette = $derived(theme && { ...theme, stressesLoss });
  const steadyOptions = steady<LayoutOptions>();
  const layoutOptions = $derived(steadyOptions(layoutOptionsOf(tree, view, marks)));
  const content = $derived(
    palette && {
      tree,
      annotations,
      view: ownView,
      layoutOptions,
      marks,
      size,
      palette,
      unit: ownUnit,
      chosenWord: ownWord,
    },
  );
  const isOutline = $derived(outlinedCycle(view, ownNetwork) !== undefined);
  const isRound = $derived(!isOutline && isCircular(view, tree.leaves.length));
  const Stage = $derived(isOutline ? OutlineStage : isRound ? CircleStage : RowStage);
  const lastSelected = $derived(given.selected?.at(-1));

  export const find = (): void => search.focus();
  export const zoomIn = (): void => controls?.zoomIn();
  export const zoomOut = (): void => controls?.camera.zoomBy(1 / ZOOM_STEP);
  export const fit = (): void => controls?.fit();

  /** The last species of the clade that was clicked, which needs no bringing into view. */
  let lastOfClade: number | undefined;

  function openClade(run: RankRun): void {
    controls?.open(run);
    if (!isRound) return;
    const species = Array.from({ length: run.to - run.from }, (_, i) => speciesAtRank(tree, run.from + i));
    lastOfClade = species.at(-1);
    onclade?.(species);
  }

  function activate({ edge, run }: PointerTarget, additive: boolean): void {
    hover = undefined;
    viewer.focus();
    if (edge !== undefined) onedge?.(edge);
    else if (run === undefined) onclear?.();
    else if (run.to - run.from > 1) openClade(run);
    else onspecies?.(speciesAtRank(tree, run.from), additive);
  }

  function turnWheel(event: WheelEvent): void {
    hover = undefined;
    controls?.turnWheel(event);
  }

  onMount(() => followTheme((now) => (theme = now)));

  $effect(() => {
    if (controls && lastSelected !== undefined && lastSelected !== lastOfClade)
      untrack(() => controls?.showSpecies(lastSelected));
    lastOfClade = undefined;
  });
</script>

<section aria-label="Network drawing">
  <Toolbar {controls} {zoomOut} {summary} {isRound} {isOutline} splits={network.splits} {rows} bind:view>
    <SpeciesSearch bind:this={search} species={network.species} onfind={(one) => controls?.setCursor(one)} />
  </Toolbar>
  <Viewer
    aria-label="The network. {KEY_HELP}"
    bind:this={viewer}
    bind:size
    tooltip={content && hover && describePointedAt(content, hover.target)}
    tooltipPixel={hover?.pixel}
    spoken={content && describePointedAt(content, { run: controls?.cursor })}
    onkeydown={(event) => controls && pressNetworkKey(event, controls, tree, activate)}
    onturnwheel={turnWheel}
    onblur={() => controls?.setCursor(undefined)}
    onpointerleave={() => (hover = undefined)}
  >
    {#if content}
      <Stage
        {content}
        onready={(now) => (controls = now)}
        onsummary={(now) => (summary = now)}
        onhover={(now) => (hover = now)}
        onactivate={activate}
      />
    {/if}
  </Viewer>
  {#if palette && summary?.rootX !== undefined && summary.layout.age !== undefined}
    <svg class="axis" role="img" aria-label="Axis of ages">
      <g transform="translate({summary.rootX})">
        <Shapes shapes={rowAxisShapes(summary.layout, summary.treeWidth, 0.5, 10.5, palette)} />
      </g>
    </svg>
  {/if}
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
  .axis {
    flex: none;
    width: 100%;
    height: 18px;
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
