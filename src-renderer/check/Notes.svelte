<script lang="ts">
  import { countOf } from '../../src-core/base/words/words';
  import { canChangeAnswer, warningsFirst } from '../../src-core/model/warnings';
  import { getWorkspace } from '../state/workspace';

  const { project, focus } = getWorkspace();
  /** The notices on estimated lengths, which are shown with those lengths instead. */
  const saidAbove = $derived(
    new Set([
      'calibrated',
      'stale-calibration',
      ...(project.completion.calibration?.fit.notices ?? []).map(({ code }) => code),
    ]),
  );
  const notes = $derived(warningsFirst(project.notes).filter(({ code }) => !saidAbove.has(code)));
</script>

{#if project.notes.length === 0}
  <p class="callout good">Nothing had to be assumed: the file gives every length and probability.</p>
{:else if notes.length > 0}
  <ul class="stack" aria-label="Notes">
    {#each notes as note, index (index)}
      {@const { code, message, edges } = note}
      {@const key = `note-${index}`}
      <li class={canChangeAnswer(note) ? 'callout warning' : 'routine'}>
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
        {#if code === 'three-way-root' || code === 'unrooted'}
          <button class="button small" onclick={() => document.getElementById('outgroup')?.focus()}>
            Name an outgroup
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
  .routine {
    padding: 2px 12px;
    border-left: 2px solid var(--border);
    color: var(--text-muted);
  }
  button {
    margin-top: 6px;
  }
</style>
