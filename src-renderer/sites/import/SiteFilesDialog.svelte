<script lang="ts">
  import ApplyButton from '../../components/ApplyButton.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import type { ImportAction } from '../../import/import-types';
  import { app } from '../../state/app.svelte';
  import SitesImport from './SitesImport.svelte';

  let preview = $state.raw<{ action(): ImportAction } | null>();
  const run = $derived(preview?.action().run);

  async function apply(): Promise<void> {
    if (await run?.()) app.dialog = undefined;
  }
</script>

<Dialog title="Files of the sites" width={860} draftOf="the sites">
  <SitesImport bind:this={preview} />
  {#snippet footer()}
    <ApplyButton label="Apply" run={run && apply} />
  {/snippet}
</Dialog>
