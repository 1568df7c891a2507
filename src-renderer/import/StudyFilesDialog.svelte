<script lang="ts">
  import AddData from '@lucide/svelte/icons/file-plus';
  import Dialog from '../components/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import { needsSites, waiting } from '../state/waiting-files.svelte';
  import { getWorkspace } from '../state/workspace';
  import FileList from './FileList.svelte';
  import { heldFiles } from './held-files';
  import { KIND_TITLES } from './kind-titles';

  const workspace = getWorkspace();
  const { project } = workspace;
  const notAdded = $derived(
    waiting.list.map((file) => ({
      title: KIND_TITLES[file.kind],
      name: file.name,
      detail: needsSites(file.kind) && !project.study.sites ? 'Waits for the sites' : undefined,
      actions: [{ label: 'Add…', run: () => app.offerWaiting([file]) }],
      remove: () => waiting.remove([file]),
    })),
  );
</script>

<Dialog title="What the study holds" width={640}>
  <FileList label="Files of the study" files={heldFiles(workspace)} />
  <p class="hint">Undo brings back what you remove. Your own files are never changed.</p>
  {#if notAdded.length > 0}
    <div class="stack">
      <h3>Not added</h3>
      <FileList label="Files not added" files={notAdded} />
      <p class="hint">These play no part in the answer, and are not saved with the project.</p>
    </div>
  {/if}
  {#snippet footer()}
    <button class="button" onclick={() => app.addData()}><AddData size={15} />Add data…</button>
    <span class="grow"></span>
    <button class="button primary" onclick={() => (app.dialog = undefined)}>Done</button>
  {/snippet}
</Dialog>
