<script lang="ts">
  import Paste from '@lucide/svelte/icons/clipboard-paste';
  import Download from '@lucide/svelte/icons/download';
  import Folder from '@lucide/svelte/icons/folder-open';
  import { speciesTemplate } from '../../src-core/output/write/species-template';
  import Busy from '../components/Busy.svelte';
  import Dialog from '../components/Dialog.svelte';
  import JobFault from '../components/JobFault.svelte';
  import { announce, nameAfter } from '../export/save-file';
  import { app } from '../state/app.svelte';
  import { call } from '../state/bridge';
  import { getWorkspace } from '../state/workspace';
  import { ImportQueue } from './import-queue.svelte';
  import type { DataKind, ImportAction } from './import-types';
  import { IMPORTERS } from './kinds';

  const { project, species } = getWorkspace();
  const queue = new ImportQueue(project);
  const { current, count } = $derived(queue);
  const importer = $derived(current && IMPORTERS[current.kind]);
  let preview = $state.raw<{ action?(): ImportAction } | null>();
  let isAdding = $state(false);
  const action = $derived(preview?.action?.());

  async function choose(folder: boolean): Promise<void> {
    app.data = (await call('chooseFiles', { folder })) ?? app.data;
  }

  async function paste(text: string | undefined): Promise<void> {
    app.data = (await call('openText', { name: 'Pasted table', text: text ?? '' })) ?? app.data;
  }

  function onpaste({ target, clipboardData }: ClipboardEvent): void {
    if (!(target instanceof HTMLInputElement)) void paste(clipboardData?.getData('text'));
  }

  async function saveTemplate(): Promise<void> {
    const content = speciesTemplate(species.names, project.rows);
    announce(await call('exportFile', { name: nameAfter(project.name, 'species'), format: 'csv', content }));
  }

  async function add(): Promise<void> {
    isAdding = true;
    const isDone = await action?.run?.();
    isAdding = false;
    if (isDone && !queue.next()) app.dialog = undefined;
  }
</script>

<svelte:document {onpaste} />

<Dialog title="Add data" width={current ? 860 : 600}>
  {#if app.data === undefined}
    <p>Bring a file as you have it. NetPD recognises it, and shows how it is read before anything changes.</p>
    <dl>
      {#each Object.values(IMPORTERS).flatMap(({ summary }) => summary ?? []) as { title, text } (title)}
        <dt>{title}</dt>
        <dd>{text}</dd>
      {/each}
    </dl>
  {/if}
  <div class="row">
    <button class="button" onclick={() => choose(false)}><Folder size={15} />Choose a file…</button>
    <button class="button" onclick={async () => paste(await call('readClipboard'))}>
      <Paste size={15} />Paste from clipboard
    </button>
    {#if current}
      <strong class="name grow clipped">{current.file.name}</strong>
      <label class="row">
        <span class="number">read as</span>
        <select
          aria-label="Read the file as"
          value={current.kind}
          onchange={({ currentTarget }) => queue.readAs(currentTarget.value as DataKind)}
        >
          {#if importer === undefined}<option value={current.kind}>…</option>{/if}
          {#each Object.entries(IMPORTERS) as [kind, { name }] (kind)}<option value={kind}>
              {name}
            </option>{/each}
        </select>
      </label>
    {:else if app.data === undefined}
      <button class="button quiet" onclick={() => choose(true)}>Choose a folder…</button>
    {/if}
  </div>
  <JobFault job={queue.job} />
  {#if current && importer}
    {#if !current.isSure}
      <p class="callout warning">
        This looks like {importer.name}. If it is not, say what it is under “read as”.
      </p>
    {/if}
    <!-- Unlike a key block, this lets a preview keep its own file until it is gone. -->
    {#each [current] as item (item)}<importer.preview
        file={item.file}
        kind={item.kind}
        bind:this={preview}
      />{/each}
  {:else if current}
    <p class="callout warning">Say what this file is under “read as”.</p>
  {:else if app.data && !queue.job.fault}
    <Busy text="Reading {app.data.name}…" />
  {/if}
  {#snippet footer()}
    {#if !action?.run}
      <button
        class="button quiet"
        title="A CSV file with a row for each species of the network"
        onclick={saveTemplate}
      >
        <Download size={15} />Save a template…
      </button>
    {/if}
    <span class="grow"></span>
    {#if count > 1}
      <span class="hint">{queue.position + 1} of {count}</span>
      <button class="button" onclick={() => queue.next() || (app.dialog = undefined)}>Skip</button>
    {/if}
    <button class="button primary" disabled={!action?.run || isAdding} onclick={add}>
      {action?.label ?? 'Import'}
    </button>
  {/snippet}
</Dialog>

<style>
  .name {
    text-align: right;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 8px 18px;
    padding: 12px 14px;
    border-radius: var(--radius);
    background: var(--bg);
  }
  dt {
    font-weight: 600;
  }
  dd {
    color: var(--text-muted);
  }
</style>
