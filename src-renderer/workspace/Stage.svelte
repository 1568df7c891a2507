<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { capitalise } from '../../src-core/base/words/words';
  import Segmented from '../components/Segmented.svelte';
  import NetworkDrawing from '../drawing/NetworkDrawing.svelte';
  import MapPane from '../sites/map/MapPane.svelte';
  import { MapSceneLoader } from '../sites/map/scene.svelte';
  import { onCommands } from '../state/commands.svelte';
  import { getWorkspace } from '../state/workspace';
  import { leadingPane, offeredPanes, shownPanes, type Pane, type Panes } from './panes';

  const workspace = getWorkspace();
  const { project, focus } = workspace;
  let drawing: NetworkDrawing;
  let mapPane = $state<MapPane>();
  let mapSection = $state<HTMLElement>();
  let width = $state(0);
  /** What the user last asked to see while each pane was leading. */
  const wanted = $state<Partial<Record<Pane, Panes>>>({});

  // The places depend on the files alone, so a change to the network leaves the map as it is.
  const map = $derived(project.siteFiles && untrack(() => project.joined?.map));
  const scene = new MapSceneLoader(() => map);
  const leading = $derived(map && leadingPane(focus.panel, workspace.candidates.pane));
  const isWorldMap = $derived(scene.current?.projection.kind === 'world');
  const shown = $derived(leading ? shownPanes(leading, wanted[leading], width, isWorldMap) : 'network');
  const zoomed = (): MapPane | NetworkDrawing =>
    mapPane && (shown === 'map' || mapSection?.matches(':focus-within')) ? mapPane : drawing;

  onCommands({
    find,
    'zoom-in': () => zoomed().zoomIn(),
    'zoom-out': () => zoomed().zoomOut(),
    'zoom-fit': () => zoomed().fit(),
  });

  function show(panes: Panes): void {
    if (leading) wanted[leading] = panes;
  }

  async function find(): Promise<void> {
    // In a narrow window, a table may have taken the drawing's place.
    if (width === 0) focus.show('optimal');
    if (shown === 'map') show('network');
    await tick();
    drawing.find();
  }
</script>

<div class="stage {shown}" class:stacked={isWorldMap} class:switchable={leading} bind:clientWidth={width}>
  {#if leading}
    <div class="switch">
      <Segmented
        label="What to show"
        value={shown}
        options={offeredPanes(width).map((value) => ({ value, text: capitalise(value) }))}
        onchange={show}
      />
    </div>
  {/if}
  <section
    aria-label="Map"
    class:leading={leading === 'map'}
    style:--switch-room="{offeredPanes(width).length > 2 ? 196 : 148}px"
    hidden={shown === 'network'}
    bind:this={mapSection}
  >
    {#if scene.current}<MapPane bind:this={mapPane} scene={scene.current} />{/if}
  </section>
  <div class="drawing" class:leading={leading === 'network'} hidden={shown === 'map'}>
    <NetworkDrawing bind:this={drawing} />
  </div>
</div>

<style>
  .stage {
    position: relative;
    display: flex;
    background: var(--surface);
  }
  /* The switch keeps its place whatever is shown: at the start of the map's toolbar, or above the network's. */
  .switch {
    position: absolute;
    top: 7px;
    left: 14px;
    z-index: 1;
  }
  .switchable.network {
    padding-top: 35px;
  }
  .drawing,
  section {
    flex: 4;
    min-width: 0;
    min-height: 0;
  }
  .leading {
    flex: 5;
  }
  .drawing:not([hidden]) {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  section:not([hidden]) {
    display: flex;
    flex-direction: column;
  }
  .both .drawing {
    border-left: 1px solid var(--border);
  }
  .stacked {
    flex-direction: column;
  }
  .stacked.both .drawing {
    border-top: 1px solid var(--border);
    border-left: 0;
  }
</style>
