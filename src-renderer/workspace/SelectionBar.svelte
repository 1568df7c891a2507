<script lang="ts">
  import Close from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { countOf } from '../../src-core/base/words/words';
  import { pluralNoun } from '../../src-core/model/candidate-kinds';
  import IconButton from '../components/IconButton.svelte';
  import Name from '../components/Name.svelte';
  import type { CandidateList } from '../state/candidate-list.svelte';
  import { getWorkspace } from '../state/workspace';

  interface Props {
    list: CandidateList;
    /** What is said after the name, or the count. */
    remark?: string;
    /** What can be done with the selection, beside adding it to My selection. */
    children: Snippet;
  }

  let { list, remark, children }: Props = $props();
  const { project, focus } = getWorkspace();
  const selected = $derived(focus.selectedOf(list.noun));
</script>

<div class="bar" role="group" aria-label="Selected {pluralNoun(list.noun)}">
  <div class="row">
    <span class="grow clipped">
      <strong>
        {#if selected.length === 1}<Name label={list.names[selected[0]]} noun={list.noun} />{:else}{countOf(
            selected.length,
            list.noun,
          )} selected{/if}
      </strong>
      {#if remark}<span class="hint">· {remark}</span>{/if}
    </span>
    <IconButton label="Deselect" icon={Close} onclick={() => focus.select([])} />
  </div>
  <div class="row wrap">
    {@render children()}
    {#if list.noun === project.noun}
      <button class="button small" onclick={() => list.toggleMine(selected)}>
        {selected.every((one) => list.isMine(one)) ? 'Out of my selection' : 'Add to my selection'}
      </button>
    {/if}
  </div>
</div>

<style>
  .bar {
    padding: 6px 8px 12px 16px;
    border-top: 1px solid var(--border);
    background: var(--bg);
  }
</style>
