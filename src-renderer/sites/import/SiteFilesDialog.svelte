<script lang="ts">
  import Dialog from '../../components/Dialog.svelte';
  import type { ImportAction } from '../../import/import-types';
  import { app } from '../../state/app.svelte';
  import { getWorkspace } from '../../state/workspace';
  import { speciesBudget } from '../site-budget';
  import SitesImport from './SitesImport.svelte';

  const { project, species, focus } = getWorkspace();
  let preview = $state.raw<{ action(): ImportAction } | null>();
  const run = $derived(preview?.action().run);

  async function apply(): Promise<void> {
    if (await run?.()) app.dialog = undefined;
  }

  function remove(): void {
    app.dialog = undefined;
    focus.show('optimal');
    void project.revise({ sites: null }, project.choosesSites ? { budget: speciesBudget(species) } : {});
  }
</script>

<Dialog title="Files of the sites" width={860}>
  <SitesImport bind:this={preview} />
  {#snippet footer()}
    <button class="button quiet" onclick={remove}>Remove the sites</button>
    <span class="grow"></span>
    <button class="button primary" disabled={run === undefined} onclick={apply}>Apply</button>
  {/snippet}
</Dialog>
