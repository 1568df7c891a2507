<script lang="ts">
  import Fit from '@lucide/svelte/icons/maximize';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { formatAmount, formatCount, formatNumber } from '../../../src-core/base/words/numbers';
  import { countOf } from '../../../src-core/base/words/words';
  import { ALREADY_PROTECTED } from '../../../src-core/model/site-fields';
  import { plain } from '../../../src-core/output/figure/shapes';
  import {
    COLOURINGS,
    colouringOf,
    scaleOfColouring,
    type Colouring,
  } from '../../../src-core/output/map/colourings';
  import { isNumbered } from '../../../src-core/output/map/map-choice';
  import { colourScale } from '../../../src-core/output/map/map-colours';
  import type { MapScene } from '../../../src-core/output/map/map-scene';
  import { showScore } from '../../../src-core/output/wording/scores';
  import IconButton from '../../components/IconButton.svelte';
  import Busy from '../../components/Busy.svelte';
  import type { Description } from '../../drawing/describe';
  import { getWorkspace } from '../../state/workspace';
  import { MAP_ZOOM_STEP } from './map-camera';
  import MapCanvas from './MapCanvas.svelte';
  import MapLegend from './MapLegend.svelte';
  import { mapPalette } from './scene.svelte';

  const STATUS_NAMES = { keep: 'Must keep', exclude: 'Excluded', [ALREADY_PROTECTED]: 'Already protected' };

  let { scene }: { scene: MapScene } = $props();
  const { project, results, sites, focus, click } = getWorkspace();
  let canvas = $state<MapCanvas>();
  const palette = $derived(mapPalette());
  const scores = $derived(sites.scores.latest);
  const wanted = $derived(colouringOf(project.view.colouring, results.chosenSites.length));
  const ranks = $derived(sites.ranks.latest);
  const { selected: selectedSpecies } = $derived(focus);
  const lit = $derived(selectedSpecies.length > 0 ? new Set(sites.holding(selectedSpecies)) : undefined);
  const offered = $derived(
    Object.entries(COLOURINGS).filter(([key]) => project.choosesSites || (key !== 'plan' && key !== 'rank')),
  );
  const picked = $derived(scores && offered.some(([key]) => key === wanted) ? wanted : 'richness');
  // Richness stands in until the ranks have come, and for the greys of a plan, in which a species' sites would not show.
  const colouring = $derived(
    (picked === 'rank' && !ranks) || (picked === 'plan' && lit) ? 'richness' : picked,
  );
  // Until the scores have come, and while lengths are missing, only the species can be counted.
  const scale = $derived(
    scores
      ? scaleOfColouring(colouring, scores, ranks)
      : colourScale(sites.names.map((_, site) => sites.speciesIn(site).length)),
  );
  const choice = $derived({ chosen: results.chosenSites, kept: sites.kept, reserves: sites.reserves });
  const plan = $derived(colouring === 'plan' ? choice : undefined);
  const shading = $derived({ scale, excluded: sites.excluded, plan, lit });
  const mine = $derived(focus.panel === 'selection' || focus.panel === 'sites' ? sites.mine : []);

  export const zoomIn = (): void => canvas?.camera.zoomBy(MAP_ZOOM_STEP);
  export const zoomOut = (): void => canvas?.camera.zoomBy(1 / MAP_ZOOM_STEP);
  export const fit = (): void => canvas?.camera.goHome();

  function describe(site: number): Description {
    const { name, cost, status } = sites.list[site];
    const number = choice.chosen.indexOf(site) + 1;
    const chosen = isNumbered(choice.chosen.length) ? `Chosen, number ${number}` : 'Chosen';
    const count = sites.speciesIn(site).length;
    const expected =
      scores && sites.hasChances ? `${formatNumber(scores.richness[site], 3)} expected of ` : '';
    const score = (values: Float64Array): string => showScore(values[site], { unit: project.unit });
    const details = [
      sites.countries?.[site] ?? '',
      [number > 0 && chosen, status && STATUS_NAMES[status]].filter(Boolean).join(' · '),
      ranks?.rank[site] ? `Priority rank ${formatCount(ranks.rank[site])}` : '',
      expected + countOf(count, 'species'),
      scores ? `Diversity ${score(scores.diversity)}` : '',
      scores ? `Endemism ${score(scores.endemism)}` : '',
      cost === undefined ? '' : `Cost ${formatAmount(cost)}`,
    ];
    return { heading: plain(name), details: details.filter((line) => line !== '') };
  }

  function onpick(site: number | undefined, additive: boolean): void {
    if (site === undefined) focus.select([]);
    else click(sites, site, additive);
  }
</script>

<div class="toolbar row">
  <select
    aria-label="Colour the sites by"
    title="What the colours of the map show"
    value={picked}
    disabled={scores === undefined}
    onchange={({ currentTarget }) => project.changeView({ colouring: currentTarget.value as Colouring })}
  >
    {#each offered as [value, { short }] (value)}<option {value}>{short}</option>{/each}
  </select>
  <span class="grow">
    {#if picked === 'rank' && sites.ranks.state === 'running'}<Busy text="Ranking the sites" />{/if}
  </span>
  <IconButton label="Zoom the map out" icon={ZoomOut} onclick={zoomOut} />
  <IconButton label="Zoom the map in" icon={ZoomIn} onclick={zoomIn} />
  <IconButton label="Fit the map" icon={Fit} onclick={fit} />
</div>
<MapCanvas
  {scene}
  bind:this={canvas}
  {palette}
  {shading}
  {choice}
  {mine}
  selected={focus.selectedSites}
  {describe}
  {onpick}
/>
<MapLegend
  {scene}
  view={canvas?.camera.viewport}
  {palette}
  name={COLOURINGS[colouring].name}
  {shading}
  {choice}
  {mine}
/>

<style>
  .toolbar {
    flex: none;
    gap: 0;
    height: 41px;
    padding: 0 8px 0 var(--switch-room, 12px);
  }
  select {
    font-size: 12px;
  }
</style>
