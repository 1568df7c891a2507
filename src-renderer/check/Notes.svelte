<script lang="ts">
  import { countOf } from '../../src-core/format/words';
  import { getWorkspace } from '../state/workspace';
  import { notesOf } from './notes';

  const { project, focus } = getWorkspace();
  const notes = $derived(notesOf(project));
</script>

{#if notes.length === 0}
  <p class="callout good">Nothing had to be assumed: the file gives every length and probability.</p>
{:else}
  <ul class="stack" aria-label="Notes">
    {#each notes as { message, edges }, index (index)}
      {@const key = `note-${index}`}
      <li class="callout warning">
        <p>{message}</p>
        {#if edges?.length}
          <button
            class="button small"
            aria-pressed={focus.highlight?.key === key}
            onclick={() => focus.toggleLight({ key, edges })}
          >
            Show {countOf(edges.length, 'branch')}
          </button>
        {/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  li {
    font-size: 12.5px;
  }
  button {
    margin-top: 6px;
  }
</style>
