<script lang="ts">
  import { untrack } from 'svelte';
  import { formatCount } from '../../src-core/base/words/numbers';
  import { branchShapes, shadeStyles } from '../../src-core/output/figure/circle-branches';
  import { chordsOf, probabilityLabels } from '../../src-core/output/figure/circle-chords';
  import {
    byDistinctness,
    dotSize,
    dotsPath,
    leaderShape,
    placeNames,
  } from '../../src-core/output/figure/circle-names';
  import { axisShapes, bandClades, bandShapes, ringShapes } from '../../src-core/output/figure/circle-rim';
  import { layOutCircle, polar, ROOT_RADIUS } from '../../src-core/output/layout/circular';
  import { displayName } from '../../src-core/output/wording/names';
  import { hitCircle } from './circle-hits';
  import { markedChords, markedNames, overlayShapes, overlayStyles } from './circle-marks';
  import { CircleView } from './circle-view.svelte';
  import { layoutOptions, revealedEdges } from './content';
  import type { Pointed } from './controls';
  import type { StageProps } from './drawing-props';
  import Shapes from './Shapes.svelte';

  let { content, onready, onsummary, onhover, onactivate }: StageProps = $props();

  // Each part has its own signal, so that a change of budget lays nothing out, and a drag redraws little.
  const { tree, view: options, theme, unit, size, marks } = $derived(content);
  const NONE: readonly number[] = [];
  const { gamma, chosen = NONE, mine = NONE, selected = NONE, highlighted, missing } = $derived(marks);
  const revealed = $derived(revealedEdges(content).join());
  const minorPins = $derived(
    revealedEdges(content)
      .filter((edge) => tree.edgeAbove[tree.network.child[edge]] !== edge)
      .join(),
  );
  const layoutKey = $derived(
    [options.branches, options.minorEdges, options.minProbability, minorPins].join(),
  );
  const filterGamma = $derived(options.minorEdges === 'kept' && gamma);
  const layout = $derived.by(() => {
    void [layoutKey, filterGamma];
    return layOutCircle(
      tree,
      untrack(() => layoutOptions(content)),
    );
  });
  const view = new CircleView(
    () => content,
    () => layout,
  );
  const { circle, sized, corner, naming } = $derived(view);

  const current = $derived(
    view.current === undefined ? undefined : tree.network.speciesAt[tree.leaves[view.current]],
  );
  const pointedAt = $derived(current === undefined ? selected : [current, ...selected]);
  const styles = $derived(shadeStyles(tree, gamma, chosen));
  // Where a highlight comes with a selection, as for a site, it already shows the lineages.
  const overlay = $derived(
    overlayStyles(tree, { highlighted, missing }, highlighted?.length ? [] : pointedAt),
  );
  const chords = $derived(chordsOf(sized));
  const band = $derived(bandClades(sized));
  const ordered = $derived(byDistinctness(layout, chosen));
  const placed = $derived(
    naming ? placeNames(circle, naming, [...new Set([...pointedAt, ...ordered, ...mine])]) : [],
  );
  const isChosen = $derived(new Set(chosen));
  const namedCount = $derived(placed.filter(({ species }) => isChosen.has(species)).length);

  $effect(() => onready(view));
  $effect(() => {
    const counts = `${formatCount(namedCount)} of ${formatCount(chosen.length)}`;
    const unnamed =
      pointedAt.length === 1 ? displayName(tree.network.species[pointedAt[0]] ?? '') : 'Zoom in for names.';
    const partly =
      view.isWhole && namedCount < chosen.length ? `${counts} named: zoom in for more.` : undefined;
    const note = naming === undefined ? unnamed : partly;
    onsummary({ drawn: layout, pixels: sized.radius * (1 - ROOT_RADIUS), note });
  });
  $effect(() => {
    const { parent, child } = untrack(() => tree.network);
    const ends =
      revealed === ''
        ? []
        : revealed.split(',').flatMap((edge) => [parent[Number(edge)], child[Number(edge)]]);
    untrack(() => view.showPoints(ends.map((node) => polar(layout.radius[node], layout.angle[node]))));
  });
  const speciesCount = $derived(tree.leaves.length);
  $effect.pre(() => {
    void speciesCount;
    untrack(() => (view.point(undefined), view.fit()));
  });

  /** In pixels: how far the pointer has moved since it was pressed. A drag of less than `CLICK` is a click. */
  let dragged: number | undefined;
  const CLICK = 4;

  function locate(event: PointerEvent): [Pointed, { x: number; y: number }] {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    const at = { x: event.clientX - left, y: event.clientY - top };
    const named = (event.target as Element).closest<SVGElement>('[data-species]')?.dataset.species;
    if (named === undefined) {
      const point = { x: corner.x + at.x, y: corner.y + at.y };
      return [hitCircle({ circle, chords, band, marked: [...chosen, ...mine] }, point), at];
    }
    const from = tree.firstRank[tree.network.leafOf[Number(named)]];
    return [{ run: { from, to: from + 1 } }, at];
  }

  function onpointermove(event: PointerEvent): void {
    if (dragged === undefined || event.buttons === 0) return onhover(...locate(event));
    dragged += Math.hypot(event.movementX, event.movementY);
    if (dragged < CLICK) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    onhover({}, corner);
    view.panBy(event.movementX, event.movementY);
  }

  function onpointerup(event: PointerEvent): void {
    if (dragged !== undefined && dragged < CLICK)
      onactivate(locate(event)[0], event.shiftKey || event.ctrlKey || event.metaKey);
    dragged = undefined;
  }
</script>

<svg
  class="circle"
  viewBox="{corner.x} {corner.y} {size.width} {size.height}"
  aria-hidden="true"
  data-chosen={chosen.length}
  onpointerdown={({ button }) => (dragged = button === 0 ? 0 : undefined)}
  {onpointermove}
  {onpointerup}
>
  <g class="axis"><Shapes shapes={axisShapes(sized, naming && unit)} /></g>
  <g class="branches"><Shapes shapes={branchShapes(circle, styles, chosen.length)} /></g>
  <g class="overlay">
    {#if overlay}
      <Shapes shapes={overlayShapes(circle, overlay, theme, highlighted?.length || pointedAt.length)} />
    {/if}
  </g>
  <g class="chords"><Shapes shapes={markedChords(sized, chords, marks, theme)} /></g>
  <Shapes shapes={probabilityLabels(sized, chords)} />
  <g class="rings"><Shapes shapes={ringShapes(circle)} /></g>
  <g class="clades"><Shapes shapes={bandShapes(circle, band)} /></g>
  {#if naming !== 'all'}<Shapes shapes={[leaderShape(circle, placed)]} />{/if}
  <path d={dotsPath(circle, chosen, dotSize(circle, chosen.length))} fill={theme.kept} />
  <path d={dotsPath(circle, mine, 4.6)} fill="none" stroke={theme.text} stroke-width="1.2" />
  <g class="names">
    <Shapes
      shapes={markedNames(circle, placed, { ...marks, current }, theme, view.isWhole ? size : undefined)}
    />
  </g>
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    text-rendering: geometricPrecision;
    touch-action: none;
    user-select: none;
  }
</style>
