<script lang="ts">
  import { untrack } from 'svelte';
  import { formatCount } from '../../../src-core/base/words/numbers';
  import { overlayStyles, shadeStyles } from '../../../src-core/output/figure/circle-branches';
  import { byDistinctness, nameShapes, placeNames } from '../../../src-core/output/figure/circle-names';
  import { bandClades } from '../../../src-core/output/figure/circle-rim';
  import { circleScene } from '../../../src-core/output/figure/circle-scene';
  import type { PointerTarget } from '../../../src-core/output/figure/diagram';
  import { markName } from '../../../src-core/output/figure/drawing-content';
  import { stressedSpecies } from '../../../src-core/output/figure/emphasis';
  import { ROOT_RADIUS } from '../../../src-core/output/layout/circular';
  import { rankOfSpecies, runOfOne, speciesAtRank } from '../../../src-core/output/layout/major-tree';
  import { displayName } from '../../../src-core/output/wording/names';
  import { isAdditive, pixelOfEvent, PointerGestures } from '../pointer.svelte';
  import Shapes from '../Shapes.svelte';
  import { revealedEdges, type StageProps } from '../stage';
  import { roomToEdge, ZOOMED_NAME_ROOM } from './circle-frame';
  import { targetInCircle } from './circle-hits';
  import { CircleView } from './circle-view.svelte';

  let { content, onready, onsummary, onhover, onactivate }: StageProps = $props();

  // Each part has its own signal, so that a change of budget lays nothing out, and a drag redraws little.
  const { tree, size, marks, palette } = $derived(content);
  const NONE: readonly number[] = [];
  const { gamma, chosen = NONE, mine = NONE, selected = NONE, highlighted, missing } = $derived(marks);
  const stressed = $derived(stressedSpecies({ tree, marks: { chosen }, palette }));
  const view = new CircleView(() => content);
  const { layout, circle, zoomed, naming } = $derived(view);
  const { left, top, scale } = $derived(view.camera.viewport);

  const current = $derived(view.cursorRank === undefined ? undefined : speciesAtRank(tree, view.cursorRank));
  const pointedAt = $derived(current === undefined ? selected : [current, ...selected]);
  const shades = $derived(shadeStyles(tree, gamma, stressed));
  const overlay = $derived(overlayStyles(tree, { highlighted, missing, selected: pointedAt }));
  const band = $derived(bandClades(zoomed));
  const ordered = $derived(byDistinctness(layout, stressed));
  const placed = $derived(
    naming ? placeNames(circle, naming, [...new Set([...pointedAt, ...ordered, ...mine])]) : [],
  );
  const stressedSet = $derived(new Set(stressed));
  const selectedSet = $derived(new Set(selected));
  const namedCount = $derived(placed.filter(({ species }) => stressedSet.has(species)).length);
  const names = $derived(
    placed.flatMap((place) => {
      const { species } = place;
      const room = view.isWhole ? roomToEdge(place, size) : ZOOMED_NAME_ROOM;
      const [name, ...category] = nameShapes(circle, place, room, stressedSet.has(species));
      // The tooltip gives the whole of a shortened name, so the title is left out.
      return [
        markName(
          { ...name, title: undefined },
          selectedSet.has(species),
          species === current,
          circle.palette,
        ),
        ...category,
      ];
    }),
  );
  const scene = $derived(circleScene({ circle, shades, overlay, band, naming, placed, names }, content));

  $effect(() => onready(view));
  $effect(() => {
    const counts = `${formatCount(namedCount)} of ${formatCount(stressed.length)}`;
    const unnamed =
      pointedAt.length === 1 ? displayName(tree.network.species[pointedAt[0]] ?? '') : 'Zoom in for names.';
    const partly =
      view.isWhole && namedCount < stressed.length ? `${counts} named: zoom in for more.` : undefined;
    const note = naming === undefined ? unnamed : partly;
    onsummary({ layout, treeWidth: zoomed.radius * (1 - ROOT_RADIUS), note });
  });
  const highlightKey = $derived(revealedEdges(tree, marks).join());
  $effect(() => {
    void highlightKey;
    untrack(() => view.showEdges(revealedEdges(tree, marks)));
  });
  const speciesCount = $derived(tree.leaves.length);
  $effect.pre(() => {
    void speciesCount;
    untrack(() => (view.setCursor(undefined), view.fit()));
  });

  function targetOf(event: PointerEvent): PointerTarget {
    const named = (event.target as Element).closest<SVGElement>('[data-species]')?.dataset.species;
    if (named !== undefined) return { run: runOfOne(rankOfSpecies(tree, Number(named))) };
    const { x, y } = pixelOfEvent(event);
    return targetInCircle(circle, band, [...stressed, ...mine], { x: left * scale + x, y: top * scale + y });
  }

  const gestures = new PointerGestures({
    onhover: (event) => onhover({ target: targetOf(event), pixel: pixelOfEvent(event) }),
    onclick: (event) => onactivate(targetOf(event), isAdditive(event)),
    ondrag(right, down) {
      onhover();
      view.camera.panBy(right, down);
    },
  });
</script>

<svg
  class="circle"
  viewBox="{left * scale} {top * scale} {size.width} {size.height}"
  aria-hidden="true"
  data-chosen={chosen.length}
  {...gestures.handlers}
>
  {#each Object.entries(scene) as [layer, shapes] (layer)}<g class={layer}><Shapes {shapes} /></g>{/each}
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    text-rendering: geometricPrecision;
  }
</style>
