<script lang="ts">
  import Files from '@lucide/svelte/icons/files';
  import Folder from '@lucide/svelte/icons/folder-open';
  import type { Opened } from '../../src-core/api/bridge/bridge';
  import ApplyButton from '../components/ApplyButton.svelte';
  import Dialog from '../components/Dialog.svelte';
  import type { ImportAction } from '../import/import-types';
  import { app } from '../state/app.svelte';
  import { call } from '../state/bridge';
  import { getWorkspace } from '../state/workspace';
  import EstimateSteps from './estimate/EstimateSteps.svelte';

  const { project } = getWorkspace();
  const genes = project.example?.genes;
  let files = $state.raw(project.completion.calibration?.files);
  let steps = $state.raw<{ action(): ImportAction } | null>();
  const run = $derived(steps?.action().run);

  async function take(asked: Promise<Opened | undefined>): Promise<void> {
    const opened = await asked;
    if (opened !== undefined) files = { id: opened.sourceId, name: opened.name };
  }

  async function estimate(): Promise<void> {
    if (await run?.()) app.dialog = undefined;
  }
</script>

<Dialog title="Estimate lengths" width={680} draftOf={files}>
  <EstimateSteps {files} bind:this={steps}>
    <p class="hint">
      Gene trees with branch lengths, in one file or many, such as those that the network was inferred from.
      Or a matrix of distances between species (CSV, xlsx or PHYLIP).
    </p>
    <div class="row">
      {#if genes}
        <button
          class="button"
          onclick={() => take(call('openText', { name: genes.fileName, text: genes.text }))}
        >
          Use the example's gene trees
        </button>
      {/if}
      <button class="button" class:quiet={genes} onclick={() => take(call('chooseFiles', {}))}>
        <Files size={15} />Choose files…
      </button>
      <button class="button" class:quiet={genes} onclick={() => take(call('chooseFiles', { folder: true }))}>
        <Folder size={15} />Choose a folder…
      </button>
    </div>
  </EstimateSteps>
  {#snippet footer()}
    <ApplyButton label="Estimate lengths" run={run && estimate} />
  {/snippet}
</Dialog>
