<script lang="ts">
  import { onMount } from 'svelte';
  import { COMMANDS } from '../src-core/api/bridge/vocabulary';
  import Messages from './components/Messages.svelte';
  import UndoKeys from './components/UndoKeys.svelte';
  import HelpDialog from './help/HelpDialog.svelte';
  import { app } from './state/app.svelte';
  import { call } from './state/bridge';
  import { onCommands } from './state/commands.svelte';
  import { chooseAndOpen, openFiles, receive } from './state/take-files';
  import TaxonomyDialog from './taxonomy/TaxonomyDialog.svelte';
  import DropZone from './welcome/DropZone.svelte';
  import Opening from './welcome/Opening.svelte';
  import PasteDialog from './welcome/PasteDialog.svelte';
  import Welcome from './welcome/Welcome.svelte';
  import Workspace from './workspace/Workspace.svelte';

  onCommands({
    open: chooseAndOpen,
    'paste-network': () => (app.dialog = 'paste'),
    guide: () => (app.dialog = 'help'),
    close: () => app.close(),
  });
  onMount(() => void app.start((reply) => receive(reply, openFiles)));
  $effect(() => void call('enableCommands', { enabled: app.project === undefined ? [] : COMMANDS }));
</script>

{#if app.project === undefined}
  <Welcome />
{:else}
  {#key app.project}<Workspace project={app.project} />{/key}
{/if}
{#if app.dialog === 'paste'}<PasteDialog />{/if}
{#if app.dialog === 'taxonomy' && app.offer}<TaxonomyDialog offer={app.offer} />{/if}
{#if app.dialog === 'help'}<HelpDialog />{/if}
{#if app.dialog === undefined}<Messages />{/if}
<Opening />
<DropZone />
<UndoKeys />
