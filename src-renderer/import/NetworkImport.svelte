<script lang="ts">
  import type { Opened } from '../../src-core/api/bridge/bridge';
  import { app } from '../state/app.svelte';
  import { getWorkspace } from '../state/workspace';
  import type { ImportAction } from './import-types';

  let { file }: { file: Opened } = $props();
  const { project } = getWorkspace();

  export function action(): ImportAction {
    // Opening closes the dialog by itself.
    return { label: 'Open it', run: () => app.open(file).then(() => false) };
  }
</script>

<p>
  A network takes the place of <strong>{project.name}</strong>. You are asked before any unsaved work is lost.
</p>
{#if file.work === undefined}
  <p>
    To keep your data and settings, <button class="link" onclick={() => app.replaceTreeWith(file)}>
      replace only the tree
    </button>.
  </p>
{/if}
