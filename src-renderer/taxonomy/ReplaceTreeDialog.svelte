<script lang="ts">
  import Folder from '@lucide/svelte/icons/folder-open';
  import { onDestroy } from 'svelte';
  import { formatCount } from '../../src-core/base/words/numbers';
  import { countOf, listOf } from '../../src-core/base/words/words';
  import Busy from '../components/Busy.svelte';
  import Dialog from '../components/Dialog.svelte';
  import JobFault from '../components/JobFault.svelte';
  import { app } from '../state/app.svelte';
  import { call } from '../state/bridge';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';
  import PublishedTrees from './PublishedTrees.svelte';

  const MOST_NAMED = 8;

  const { project } = getWorkspace();
  const file = $derived(app.replacement);
  let onlyOwnSpecies = $state(true);
  const job = new Job('replaceTree', {
    input: () =>
      file && {
        from: { source: project.source, study: project.study, listName: `Species of ${project.name}` },
        source: file.sourceId,
        onlyOwnSpecies,
      },
    scope: () => file,
  });
  const found = $derived(job.latest);
  const { outgroup, edits, calibration } = $derived(project.completion);

  async function choose(): Promise<void> {
    app.replacement = (await call('chooseFile', { kind: 'network' })) ?? file;
  }

  onDestroy(() => (app.replacement = undefined));

  function replace(): void {
    if (file && job.output) void app.replaceTree(file, job.output.study);
  }
</script>

<Dialog title="Replace the tree" width={600}>
  <p>
    Bring another tree or network of your species. The sites, the categories, the costs, your marks and the
    budget all stay.
  </p>
  <div class="row">
    <button class="button" onclick={choose}><Folder size={15} />Choose a file…</button>
    {#if file}<strong class="grow clipped">{file.name}</strong>{/if}
  </div>
  <JobFault {job} />
  {#if found}
    <p data-testid="replacement">
      It has {formatCount(found.matched)} of your {countOf(found.matched + found.missing.length, 'species')},
      matched by genus and epithet.
    </p>
    {#if found.missing.length > 0}
      <p class="callout warning">
        Not in it, and so no longer studied: {listOf(found.missing, MOST_NAMED)}. A species that it has under
        another name can be matched afterwards.
      </p>
    {/if}
    {#if found.further > 0}
      <label class="row">
        <input type="checkbox" bind:checked={onlyOwnSpecies} />
        Leave out its {countOf(found.further, 'other species')}
      </label>
    {/if}
    <p class="hint">
      {#if outgroup?.length || edits?.length || calibration}The root and the lengths that you set for the old
        tree go with it.{/if}
      Undo does not bring the old tree back. No file is changed: save the result as a new project.
    </p>
  {:else if file === undefined}
    <PublishedTrees open />
  {:else if !job.fault}
    <Busy text="Reading {file.name}…" />
  {/if}
  {#snippet footer()}
    <button class="button" onclick={() => (app.dialog = undefined)}>Cancel</button>
    <button class="button primary" disabled={!job.output} onclick={replace}>Replace the tree</button>
  {/snippet}
</Dialog>
