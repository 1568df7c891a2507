<script lang="ts">
  import Close from '@lucide/svelte/icons/x';
  import CheckPanel from '../check/CheckPanel.svelte';
  import IconButton from '../components/IconButton.svelte';
  import NetworksPanel from '../networks/NetworksPanel.svelte';
  import OptimalPanel from '../optimal/OptimalPanel.svelte';
  import ScopePanel from '../scope/ScopePanel.svelte';
  import SelectionPanel from '../selection/SelectionPanel.svelte';
  import SelectedSites from '../sites/SelectedSites.svelte';
  import SitesPanel from '../sites/SitesPanel.svelte';
  import SpeciesPanel from '../species/SpeciesPanel.svelte';
  import { getWorkspace } from '../state/workspace';
  import StructurePanel from '../structure/StructurePanel.svelte';
  import SelectedBar from './SelectedBar.svelte';
  import Tabs from './Tabs.svelte';

  const PANELS = {
    optimal: OptimalPanel,
    sites: SitesPanel,
    species: SpeciesPanel,
    selection: SelectionPanel,
    structure: StructurePanel,
    check: CheckPanel,
    networks: NetworksPanel,
    scope: ScopePanel,
  };
  const TITLES = { check: 'Check and complete', networks: 'All networks', scope: 'Scope of the study' };

  const { focus } = getWorkspace();
  const Panel = $derived(PANELS[focus.panel]);
</script>

<section class={focus.panel} aria-label={focus.overlay ? TITLES[focus.overlay] : 'Details'}>
  {#if focus.overlay}
    <div class="top row">
      <h2 class="grow">{TITLES[focus.overlay]}</h2>
      <IconButton label="Back to the result" icon={Close} onclick={() => focus.show(undefined)} />
    </div>
    <Panel />
  {:else}
    <div class="top"><Tabs /></div>
    <div class="body" id="tab-panel" role="tabpanel" aria-labelledby="tab-{focus.tab}"><Panel /></div>
  {/if}
  {#if focus.selected.length > 0 && (!focus.overlay || focus.overlay === 'scope')}<SelectedBar />{/if}
  {#if focus.selectedSites.length > 0 && !focus.overlay}<SelectedSites />{/if}
</section>

<style>
  section,
  .body {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  section {
    width: 352px;
    border-left: 1px solid var(--border);
    background: var(--surface);
  }
  .check {
    width: 400px;
  }
  .sites {
    width: clamp(648px, 100vw - 700px, 700px);
  }
  .species {
    width: clamp(630px, 100vw - 650px, 760px);
  }
  /* A narrow window has no room for a table beside a drawing, so the table takes the drawing's place. */
  @media (max-width: 1239px) {
    .sites,
    .species {
      grid-column: 2 / -1;
      width: auto;
      border-left: 0;
    }
    :global(.stage:has(+ :is(.sites, .species))) {
      display: none !important;
    }
  }
  .body {
    flex: 1;
  }
  .top {
    flex: none;
    height: 42px;
    padding: 0 8px 0 16px;
    border-bottom: 1px solid var(--border);
  }
</style>
