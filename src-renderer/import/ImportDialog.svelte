<script lang="ts">
  import Paste from '@lucide/svelte/icons/clipboard-paste';
  import Download from '@lucide/svelte/icons/download';
  import Folder from '@lucide/svelte/icons/folder-open';
  import type { Opened } from '../../src-core/api/bridge/bridge';
  import { countOf } from '../../src-core/base/words/words';
  import type { Mapping } from '../../src-core/input/species/mapping';
  import type { Preview } from '../../src-core/input/species/preview-table';
  import { speciesTemplate } from '../../src-core/output/write/species-template';
  import Busy from '../components/Busy.svelte';
  import Dialog from '../components/Dialog.svelte';
  import JobFault from '../components/JobFault.svelte';
  import { announce, nameAfter } from '../export/save-file';
  import { app } from '../state/app.svelte';
  import { call } from '../state/bridge';
  import { Job } from '../state/job.svelte';
  import { messages } from '../state/messages.svelte';
  import { getWorkspace } from '../state/workspace';
  import { applyTable } from './apply-table';
  import Findings from './Findings.svelte';
  import MappingTable from './MappingTable.svelte';

  const { project, results, species, focus } = getWorkspace();
  let corrected = $state.raw<{ table: Opened | undefined; mapping: Partial<Mapping> }>();

  const job = new Job('previewTable', {
    input: () => {
      const mapping = corrected?.table === app.table ? corrected?.mapping : undefined;
      return app.table && { ...project.subject, table: app.table.sourceId, mapping };
    },
    scope: () => app.table,
  });
  const preview = $derived(job.latest);
  const correct = (mapping: Partial<Mapping>): unknown => (corrected = { table: app.table, mapping });

  async function chooseFile(): Promise<void> {
    app.table = (await call('chooseFile', { kind: 'species' })) ?? app.table;
  }

  async function paste(text: string | undefined): Promise<void> {
    app.table = (await call('openText', { name: 'Pasted table', text: text ?? '' })) ?? app.table;
  }

  async function saveTemplate(): Promise<void> {
    const content = speciesTemplate(species.names, project.rows);
    announce(await call('exportFile', { name: nameAfter(project.name, 'species'), format: 'csv', content }));
  }

  async function apply(table: Preview, { name }: Opened): Promise<void> {
    app.dialog = undefined;
    focus.show('species');
    await project.attempt((study) => applyTable(study, table, name));
    const spend = {
      label: 'Budget in money',
      run: () => {
        const amount = results.shownAnswer?.price;
        project.change({ budget: amount ? { kind: 'money', amount } : species.leastBudget('money') });
      },
    };
    const hasUnusedCosts = table.mapping.columns.cost !== undefined && project.spend === 'count';
    messages.show({
      key: 'imported',
      isOfLastChange: true,
      tone: hasUnusedCosts ? 'warning' : 'success',
      text: `Imported ${countOf(table.rows.length, 'species')}.${hasUnusedCosts ? ' Costs count only under a budget in money.' : ''}`,
      action: hasUnusedCosts ? spend : undefined,
    });
  }
</script>

<svelte:document onpaste={({ clipboardData }) => paste(clipboardData?.getData('text'))} />

<Dialog title="Import species table" width={preview ? 820 : 560}>
  {#if !preview}
    <p>
      A CSV, TSV or Excel table with a column of names and any of <strong>cost</strong>,
      <strong>survival</strong> (if protected), <strong>baseline</strong> (survival if not protected) or a
      chance of <strong>extinction</strong>, and
      <strong>status</strong> (keep or exclude). You see how it is read before anything changes.
    </p>
  {/if}
  <div class="row">
    <button class="button" onclick={chooseFile}><Folder size={15} />Choose a file…</button>
    <button class="button" onclick={async () => paste(await call('readClipboard'))}>
      <Paste size={15} />Paste from clipboard
    </button>
    {#if app.table}<strong class="name grow clipped">{app.table.name}</strong>{/if}
  </div>
  <JobFault {job} />
  {#if preview}
    <MappingTable {preview} oncorrect={correct} />
    <Findings {preview} oncorrect={correct} />
  {:else if job.state === 'running'}
    <Busy text="Reading the table…" />
  {/if}
  {#snippet footer()}
    {@const table = job.output}
    <button
      class="button quiet"
      title="A CSV file with a row for each species of the network"
      onclick={saveTemplate}
    >
      <Download size={15} />Save a template…
    </button>
    <span class="grow"></span>
    <button
      class="button primary"
      disabled={!table || table.faults.length > 0}
      onclick={() => table && app.table && apply(table, app.table)}
    >
      Import{preview ? ` ${countOf(preview.rows.length, 'species')}` : ''}
    </button>
  {/snippet}
</Dialog>

<style>
  .name {
    text-align: right;
  }
</style>
