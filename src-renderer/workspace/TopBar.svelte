<script lang="ts">
  import Help from '@lucide/svelte/icons/circle-help';
  import Download from '@lucide/svelte/icons/download';
  import AddData from '@lucide/svelte/icons/file-plus';
  import Files from '@lucide/svelte/icons/files';
  import Folder from '@lucide/svelte/icons/folder-open';
  import Home from '@lucide/svelte/icons/house';
  import Layers from '@lucide/svelte/icons/layers';
  import Checklist from '@lucide/svelte/icons/list-checks';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Save from '@lucide/svelte/icons/save';
  import Warning from '@lucide/svelte/icons/triangle-alert';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { countOf } from '../../src-core/base/words/words';
  import { canChangeAnswer } from '../../src-core/model/warnings';
  import IconButton from '../components/IconButton.svelte';
  import { app } from '../state/app.svelte';
  import type { Overlay } from '../state/focus.svelte';
  import { chooseAndOpen } from '../state/take-files';
  import { waiting } from '../state/waiting-files.svelte';
  import { getWorkspace } from '../state/workspace';
  import NetworkPicker from './NetworkPicker.svelte';

  const { project, focus } = getWorkspace();
  const warnings = $derived(project.notes.filter(canChangeAnswer).length);

  const toggle = (sheet: Overlay): void => focus.show(focus.overlay === sheet ? undefined : sheet);
</script>

<header class="row">
  <IconButton label="Close file" icon={Home} onclick={() => app.close()} />
  <button class="button quiet" onclick={chooseAndOpen}><Folder size={16} />Open</button>
  <button class="button quiet" onclick={() => app.addData()}><AddData size={16} />Add data</button>
  <button class="button quiet" title="What the study holds" onclick={() => (app.dialog = 'study-files')}>
    <Files size={16} />Files
    {#if waiting.list.length > 0}<span class="tag">{waiting.list.length} not added</span>{/if}
  </button>
  <span class="divider"></span>
  <h1 class="clipped" title={project.name}>{project.name}</h1>
  {#if project.isDirty}<span class="dot" role="img" aria-label="Unsaved changes" title="Unsaved changes"
    ></span>{/if}
  {#if project.loaded.networkCount > 1}
    <NetworkPicker />
    <button
      class="button quiet"
      aria-pressed={focus.overlay === 'networks'}
      onclick={() => toggle('networks')}
    >
      <Layers size={15} />All networks
    </button>
  {/if}
  <button
    class="button quiet"
    class:warnings
    aria-pressed={focus.overlay === 'check'}
    onclick={() => toggle('check')}
  >
    {#if warnings > 0}
      <Warning size={15} />Check file: {countOf(warnings, 'warning')}
    {:else}
      <Checklist size={15} />Check file
    {/if}
  </button>
  <span class="grow"></span>
  <IconButton label="Undo" icon={Undo} disabled={!project.canStep(-1)} onclick={() => project.step(-1)} />
  <IconButton label="Redo" icon={Redo} disabled={!project.canStep(1)} onclick={() => project.step(1)} />
  <IconButton label="Save project" icon={Save} onclick={() => project.save(false)} />
  <IconButton label="Help" icon={Help} onclick={() => (app.dialog = 'help')} />
  <button class="button primary" onclick={() => (app.dialog = 'export')}><Download size={15} />Export</button>
</header>

<style>
  header {
    gap: 4px;
    height: 48px;
    padding: 0 12px 0 10px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  h1 {
    margin-inline: 8px;
    font-size: 14px;
  }
  .divider {
    height: 20px;
    border-left: 1px solid var(--border-strong);
  }
  .dot {
    flex: none;
    width: 7px;
    height: 7px;
    margin: 0 8px 0 -4px;
    border-radius: 50%;
    background: var(--text-muted);
  }
  header .warnings {
    color: var(--warning);
  }
  header .warnings[aria-pressed='true'] {
    background: var(--warning-soft);
  }
  .primary {
    margin-left: 6px;
  }
</style>
