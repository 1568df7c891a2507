<script lang="ts">
  import Folder from '@lucide/svelte/icons/folder-open';
  import { countOf, listOf } from '../../src-core/base/words/words';
  import { ALREADY_PROTECTED } from '../../src-core/model/site-fields';
  import Dialog from '../components/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import { call } from '../state/bridge';
  import { getWorkspace } from '../state/workspace';

  const MOST_NAMED = 8;

  const { project, sites } = getWorkspace();
  const file = $derived(project.siteSettings?.reserves);
  const fileNotices = $derived(
    project.joined?.notices.filter(({ code }) => ['reserves-read', 'unknown-reserves'].includes(code)) ?? [],
  );
  let text = $state('');
  let unknown = $state.raw<readonly string[]>([]);

  const mark = (some: readonly number[]): void => sites.edit(some, { status: ALREADY_PROTECTED });

  async function markPasted(): Promise<void> {
    const found = await sites.match(text);
    if (found.matched.length > 0) mark(found.matched);
    unknown = found.unmatched.map(({ name }) => name);
    text = unknown.join('\n');
  }

  async function chooseFile(): Promise<void> {
    const opened = await call('chooseFiles', { folder: false });
    if (opened) sites.change({ reserves: { id: opened.sourceId, name: opened.name } });
  }
</script>

<Dialog title="Already protected" width={560}>
  <p>
    Reserves protect their species in every plan, and count towards no budget. NetPD chooses the sites that
    add most to them.
  </p>
  <p class="callout" data-testid="reserves">
    {#if sites.reserves.length === 0}
      No site is marked as already protected.
    {:else}
      <strong>{countOf(sites.reserves.length, 'site is', 'sites are')} already protected:</strong>
      {listOf(sites.namesOf(sites.reserves), MOST_NAMED)}.
      <button class="link" onclick={() => sites.edit(sites.reserves, { status: 'free' })}>Unmark all</button>
    {/if}
  </p>
  <div class="stack">
    <textarea
      aria-label="Names of reserves"
      rows="4"
      placeholder="Paste the names of sites, one a line or between commas"
      bind:value={text}></textarea>
    {#if unknown.length > 0}
      <p class="callout warning">No site is called {listOf(unknown, MOST_NAMED)}.</p>
    {/if}
    <div class="row wrap">
      <button class="button" disabled={text.trim() === ''} onclick={markPasted}>Mark these sites</button>
      <button class="button" onclick={chooseFile}><Folder size={15} />Choose a list or table…</button>
      {#if sites.kept.length > 0}
        <button class="button" onclick={() => mark(sites.kept)}>
          Use the {countOf(sites.kept.length, 'site')} marked Keep
        </button>
      {/if}
    </div>
    {#if file}
      <p>
        <strong>{file.name}.</strong>
        {fileNotices.map(({ message }) => message).join(' ')}
        <button
          class="link"
          aria-label="Remove {file.name}"
          onclick={() => sites.change({ reserves: undefined })}
        >
          Remove
        </button>
      </p>
    {/if}
    <p class="hint">
      You can also select sites on the map and click <strong>Already protected</strong>, or bring a raster or
      polygons of reserves through <strong>Add data</strong>.
    </p>
  </div>
  {#snippet footer()}
    <span class="grow"></span>
    <button class="button primary" onclick={() => (app.dialog = undefined)}>Done</button>
  {/snippet}
</Dialog>
