<script lang="ts">
  import MapIcon from '@lucide/svelte/icons/map';
  import Narrow from '@lucide/svelte/icons/panel-left-open';
  import Widen from '@lucide/svelte/icons/panel-left-close';
  import Close from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import IconButton from '../components/IconButton.svelte';
  import NetworkDrawing from '../drawing/NetworkDrawing.svelte';
  import { branchesAbove } from '../sites/lit-branches';
  import MapPane from '../sites/map/MapPane.svelte';
  import { MapSceneLoader } from '../sites/map/scene.svelte';
  import { onCommands } from '../state/commands.svelte';
  import { getWorkspace } from '../state/workspace';

  const { project, results, species, sites, focus } = getWorkspace();
  let drawing: NetworkDrawing;
  let mapPane = $state<MapPane>();
  let mapSection = $state<HTMLElement>();
  let mapSize = $state<'hidden' | 'half' | 'whole'>('half');

  // The places depend on the files alone, so a change to the network leaves the map as it is.
  const map = $derived(project.siteFiles && untrack(() => project.joined?.map));
  const scene = new MapSceneLoader(() => map);
  /** A table leaves room for one picture only, and some panels are about the network alone. */
  const mayShow = $derived(
    map !== undefined && ['optimal', 'sites', 'selection', 'networks'].includes(focus.panel),
  );
  const shown = $derived(!mayShow ? 'hidden' : focus.panel === 'sites' ? 'whole' : mapSize);
  const inSites = $derived(focus.selectedSites.length > 0 ? sites.speciesOf(focus.selectedSites) : undefined);
  const zoomed = (): MapPane | NetworkDrawing =>
    mapPane && (shown === 'whole' || mapSection?.matches(':focus-within')) ? mapPane : drawing;

  onCommands({
    find: () => drawing.find(),
    'zoom-in': () => zoomed().zoomIn(),
    'zoom-out': () => zoomed().zoomOut(),
    'zoom-fit': () => zoomed().fit(),
  });

  function onspecies(one: number, additive: boolean): void {
    if (focus.panel === 'selection' && !project.choosesSites) species.toggleMine([one]);
    else focus.pick(one, additive);
  }

  function onclear(): void {
    focus.select([]);
    focus.light(undefined);
  }
</script>

<div class="stage">
  <div class="network" hidden={shown === 'whole'}>
    <NetworkDrawing
      bind:this={drawing}
      bind:view={project.view}
      network={project.network}
      rows={project.rows}
      unit={project.unit}
      onunit={(unit) => project.change({ unit })}
      gamma={results.displayedSet?.gamma}
      chosen={results.displayedSet && results.chosenSpecies}
      chosenWord={project.choosesSites ? 'Protected' : undefined}
      mine={project.choosesSites ? undefined : species.mine}
      selected={focus.selected}
      highlighted={focus.highlight?.edges ?? (inSites && branchesAbove(project.network, inSites))}
      missing={project.loaded.pending}
      onedge={(edge) => focus.panel === 'check' && focus.light({ key: 'branch', edges: [edge] })}
      {onspecies}
      {onclear}
    />
  </div>
  {#if scene.current}
    <section aria-label="Map" hidden={shown === 'hidden'} bind:this={mapSection}>
      <MapPane bind:this={mapPane} scene={scene.current}>
        {#if focus.panel !== 'sites'}
          <IconButton
            label={shown === 'whole' ? 'Show the network too' : 'Show only the map'}
            icon={shown === 'whole' ? Narrow : Widen}
            onclick={() => (mapSize = mapSize === 'whole' ? 'half' : 'whole')}
          />
          <IconButton label="Hide the map" icon={Close} onclick={() => (mapSize = 'hidden')} />
        {/if}
      </MapPane>
    </section>
  {:else if shown !== 'hidden'}
    <section></section>
  {/if}
  {#if mayShow && shown === 'hidden'}
    <div class="rail">
      <IconButton label="Show the map" icon={MapIcon} onclick={() => (mapSize = 'half')} />
    </div>
  {/if}
</div>

<style>
  .stage {
    display: flex;
  }
  .network,
  section {
    flex: 1;
    min-width: 0;
  }
  .network:not([hidden]) {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  section:not([hidden]) {
    display: flex;
    flex-direction: column;
  }
  section,
  .rail {
    background: var(--surface);
  }
  .network:not([hidden]) ~ * {
    border-left: 1px solid var(--border);
  }
  .rail {
    padding: 7px 3px;
  }
</style>
