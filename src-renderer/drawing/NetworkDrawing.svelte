<script lang="ts">
  import '@fontsource-variable/inter/wght-italic.css';
  import { onMount, untrack } from 'svelte';
  import type { PointerTarget } from '../../src-core/output/figure/diagram';
  import type { Marks } from '../../src-core/output/figure/drawing-content';
  import { isNearlyAllKept } from '../../src-core/output/figure/emphasis';
  import type { Palette } from '../../src-core/output/figure/palette';
  import { annotate } from '../../src-core/output/figure/rings';
  import { rowAxisShapes } from '../../src-core/output/figure/row-diagram';
  import { withTargets } from '../../src-core/output/figure/target-marks';
  import type { Point } from '../../src-core/output/layout/geometry';
  import { findMajorTree, speciesAtRank, type RankRun } from '../../src-core/output/layout/major-tree';
  import { isCircular, outlinedCycle } from '../../src-core/output/layout/view-options';
  import type { LayoutOptions } from '../../src-core/output/layout/visible-parts';
  import { securedWord } from '../../src-core/output/wording/targets';
  import { branchesAbove } from '../sites/lit-branches';
  import { getWorkspace } from '../state/workspace';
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

  const { project, results, species, sites, focus, click } = getWorkspace();
  let viewer: Viewer;
  let search: SpeciesSearch;
  let size = $state.raw({ width: 0, height: 0 });
  let theme = $state.raw<Palette>();
  let controls = $state.raw<StageControls>();
  let summary = $state.raw<StageSummary>();
  let hover = $state.raw<{ target: PointerTarget; pixel: Point }>();

  // Each of these wakes what reads it only when its own value changes.
  const { network, rows, view, unit } = $derived(project);
  const { gamma, targets } = $derived(results.displayedSet ?? { gamma: undefined, targets: undefined });
  const chosenWord = $derived(securedWord(project.noun, { targets }));
  const ring = $derived(view.ring);
  const tree = $derived(findMajorTree(network));
  const fromTable = $derived(annotate(tree, rows, ring));
  const annotations = $derived(withTargets(fromTable, targets));
  const aboveSites = $derived(
    focus.selectedSites.length > 0 ? branchesAbove(network, sites.speciesOf(focus.selectedSites)) : undefined,
  );
  // A search reports the same set again with each new bound.
  const steadyMarks = steady<Marks>();
  const marks = $derived(
    steadyMarks({
      gamma,
      chosen: gamma && results.chosenSpecies,
      mine: species.mine,
      selected: focus.selected,
      highlighted: focus.highlight?.edges ?? aboveSites,
      missing: project.loaded.pending,
    }),
  );
  const stressesLoss = $derived(isNearlyAllKept(marks, tree.leaves.length));
  const palette = $derived(theme && { ...theme, stressesLoss });
  const steadyOptions = steady<LayoutOptions>();
  const layoutOptions = $derived(steadyOptions(layoutOptionsOf(tree, view, marks)));
  const content = $derived(
    palette && { tree, annotations, view, layoutOptions, marks, size, palette, unit, chosenWord },
  );
  const isOutline = $derived(outlinedCycle(view, network) !== undefined);
  const isRound = $derived(!isOutline && isCircular(view, tree.leaves.length));
  const Stage = $derived(isOutline ? OutlineStage : isRound ? CircleStage : RowStage);
  const lastSelected = $derived(focus.selected.at(-1));

  export const find = (): void => search.focus();
  export const zoomIn = (): void => controls?.zoomIn();
  export const zoomOut = (): void => controls?.camera.zoomBy(1 / ZOOM_STEP);
  export const fit = (): void => controls?.fit();

  /** The last species of the clade that was clicked, which needs no bringing into view. */
  let lastOfClade: number | undefined;

  function openClade(run: RankRun): void {
    controls?.open(run);
    if (!isRound) return;
    const clade = Array.from({ length: run.to - run.from }, (_, i) => speciesAtRank(tree, run.from + i));
    lastOfClade = clade.at(-1);
    focus.select(clade);
  }

  function activate({ edge, run }: PointerTarget, additive: boolean): void {
    hover = undefined;
    viewer.focus();
    if (edge !== undefined) {
      if (focus.panel === 'check') focus.light({ key: 'branch', edges: [edge] });
    } else if (run === undefined) {
      focus.select([]);
      focus.light(undefined);
    } else if (run.to - run.from > 1) openClade(run);
    else click(species, speciesAtRank(tree, run.from), additive);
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
  <Toolbar {controls} {zoomOut} {summary} {isRound} {isOutline}>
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
    {#if content && summary}<Legend
        {content}
        {summary}
        {isRound}
        onunit={(unit) => project.change({ unit })}
      />{/if}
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
