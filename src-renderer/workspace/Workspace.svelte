<script lang="ts">
  import { untrack } from 'svelte';
  import BudgetPanel from '../budget/BudgetPanel.svelte';
  import EstimateDialog from '../check/EstimateDialog.svelte';
  import ExportDialog from '../export/ExportDialog.svelte';
  import AddDataDialog from '../import/AddDataDialog.svelte';
  import StudyFilesDialog from '../import/StudyFilesDialog.svelte';
  import NamesDialog from '../names/NamesDialog.svelte';
  import SiteFilesDialog from '../sites/import/SiteFilesDialog.svelte';
  import ReservesDialog from '../sites/ReservesDialog.svelte';
  import { app } from '../state/app.svelte';
  import { call } from '../state/bridge';
  import { onCommands } from '../state/commands.svelte';
  import type { Project } from '../state/project.svelte';
  import { createWorkspace, setWorkspace } from '../state/workspace';
  import ReplaceTreeDialog from '../taxonomy/ReplaceTreeDialog.svelte';
  import SidePanel from './SidePanel.svelte';
  import Stage from './Stage.svelte';
  import TopBar from './TopBar.svelte';

  const props: { project: Project } = $props();
  const project = untrack(() => props.project);
  setWorkspace(createWorkspace(project));

  function save(as: boolean): Promise<void> {
    // Leaving a field commits what was typed in it.
    const field = document.activeElement;
    if (field instanceof HTMLInputElement) field.dispatchEvent(new FocusEvent('blur'));
    return project.save(as);
  }

  onCommands({
    save: () => save(false),
    'save-as': () => save(true),
    export: () => (app.dialog = 'export'),
    'import-species': () => app.addData(),
  });

  $effect(() => void call('remember', { json: JSON.stringify(project.work), dirty: project.isDirty }));
</script>

<div class="workspace">
  <TopBar />
  <main>
    <BudgetPanel />
    <Stage />
    <SidePanel />
  </main>
</div>
{#if app.dialog === 'export'}<ExportDialog />{/if}
{#if app.dialog === 'import'}<AddDataDialog />{/if}
{#if app.dialog === 'study-files'}<StudyFilesDialog />{/if}
{#if app.dialog === 'lengths'}<EstimateDialog />{/if}
{#if app.dialog === 'site-files'}<SiteFilesDialog />{/if}
{#if app.dialog === 'reserves'}<ReservesDialog />{/if}
{#if app.dialog === 'replace-tree'}<ReplaceTreeDialog />{/if}
{#if app.dialog === 'names'}<NamesDialog />{/if}

<style>
  .workspace {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  main {
    display: grid;
    grid-template: minmax(0, 1fr) / 272px minmax(0, 1fr) auto;
  }
</style>
