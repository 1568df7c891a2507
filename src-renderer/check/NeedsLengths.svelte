<script lang="ts">
  import { getWorkspace } from '../state/workspace';
  import { hasStaleLengths } from './length-state';

  const { project, focus } = getWorkspace();
</script>

<div class="callout warning stack">
  <p>
    {#if hasStaleLengths(project.loaded)}
      The estimated lengths no longer fit this network. Estimate them again, or undo the change.
    {:else}
      Some branches have no length. Estimate or fill them, and the result appears here.
    {/if}
  </p>
  {#if focus.panel !== 'check'}
    <button class="button" onclick={() => focus.show('check')}>Complete the lengths</button>
  {/if}
</div>
