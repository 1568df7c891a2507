<script lang="ts">
  import Paste from '@lucide/svelte/icons/clipboard-paste';
  import Download from '@lucide/svelte/icons/download';
  import Folder from '@lucide/svelte/icons/folder-open';
  import type { Opened } from '../../src-core/api/bridge/bridge';
  import { speciesTemplate } from '../../src-core/output/write/species-template';
  import ApplyButton from '../components/ApplyButton.svelte';
  import Busy from '../components/Busy.svelte';
  import Dialog from '../components/Dialog.svelte';
  import JobFault from '../components/JobFault.svelte';
  import { saveExport } from '../export/save-file';
  import { app } from '../state/app.svelte';
  import { call } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { getWorkspace } from '../state/workspace';
  import { ImportQueue } from './import-queue.svelte';
  import type { DataKind, ImportAction } from './import-types';
  import { KIND_TITLES } from './kind-titles';
  import { IMPORTERS } from './kinds';

  const { project, species } = getWorkspace();
  const queue = new ImportQueue(project);
  const { current, groups, unused } = $derived(queue);
  const importer = $derived(current && IMPORTERS[current.kind]);
  let preview = $state.raw<{ action?(): ImportAction } | null>();
  const action = $derived(preview?.action?.());

  function show(files: Opened | undefined): void {
    if (files === undefined) return;
    messages.clearErrors();
    app.data = files;
  }

  async function choose(folder: boolean): Promise<void> {
    show(await call('chooseFiles', { folder }));
  }

  async function paste(text: string | undefined): Promise<void> {
    show(await call('openText', { name: 'Pasted table', text: text ?? '' }));
  }

  function onpaste({ target, clipboardData }: ClipboardEvent): void {
    if (!(target instanceof HTMLInputElement)) void paste(clipboardData?.getData('text'));
  }

  async function saveTemplate(): Promise<void> {
    const content = speciesTemplate(species.names, project.rows);
    await saveExport(project.name, 'species', 'csv', content);
  }

  async function add(): Promise<void> {
    if (await action?.run?.()) await queue.next();
  }
</script>

<svelte:document {onpaste} />

<Dialog title="Add data" width={current ? 860 : 600} draftOf={current}>
  {#if app.data === undefined}
    <p>
      Bring your files as you have them, one or many. NetPD shows how each is read before anything changes.
    </p>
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
  {#if groups.length > 1}
    <ol class="row wrap" aria-label="Files to add">
      {#each groups as { name, kind }, place (place)}
        {@const isCurrent = place === queue.position}
        <li class="tag clipped" class:good={isCurrent} aria-current={isCurrent} title={KIND_TITLES[kind]}>
          {place + 1}. {name}
        </li>
      {/each}
    </ol>
  {/if}
  {#if unused}<p class="hint">Not needed to read the maps, and so not used: {unused.name}.</p>{/if}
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
    <p class="callout warning">NetPD cannot tell what this file is. Say so under “read as”, or skip it.</p>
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
    {#if groups.length > 1}<span class="hint">{queue.position + 1} of {groups.length}</span>{/if}
    {#if queue.lacksSites}
      <button class="button primary" onclick={() => queue.skip()}>Keep it until the sites come</button>
    {:else}
      {#if groups.length > 1}
        <button class="button" disabled={!current} onclick={() => queue.skip()}>Skip</button>
      {/if}
      {#key current}<ApplyButton label={action?.label ?? 'Import'} run={action?.run && add} />{/key}
    {/if}
  {/snippet}
</Dialog>

<style>
  li {
    max-width: 240px;
  }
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
