<script lang="ts">
  import { countOf } from '../../src-core/base/words/words';
  import type { Unmatched } from '../../src-core/input/names/match-names';
  import { pluralNoun } from '../../src-core/model/candidate-kinds';
  import UnmatchedNames from '../components/UnmatchedNames.svelte';
  import { getWorkspace } from '../state/workspace';

  const workspace = getWorkspace();
  const { candidates } = $derived(workspace);
  let text = $state('');
  let unmatched = $state.raw<readonly Unmatched[]>([]);

  async function add(): Promise<void> {
    const found = await candidates.match(text);
    if (found === undefined) return;
    candidates.addMine(found.matched);
    unmatched = found.unmatched;
    // A name for which nothing is suggested stays, to be mended.
    text = unmatched.flatMap(({ name, suggestions }) => (suggestions.length === 0 ? name : [])).join('\n');
  }

  function accept(written: string, name: string): void {
    candidates.addMine([candidates.find(name) ?? []].flat());
    unmatched = unmatched.filter((one) => one.name !== written);
  }
</script>

<div class="stack">
  {#if candidates.mine.length === 0 && candidates.kept.length > 0}
    <button class="button" onclick={() => candidates.addMine(candidates.kept)}>
      Score the {countOf(candidates.kept.length, candidates.noun)} marked Keep
    </button>
  {/if}
  <textarea
    aria-label="Names to add"
    rows="3"
    placeholder="Paste names, one a line or between commas"
    bind:value={text}></textarea>
  <button class="button" disabled={text.trim() === ''} onclick={add}>
    Add these {pluralNoun(candidates.noun)}
  </button>
  <UnmatchedNames {unmatched} among={candidates.words.missingFrom} onaccept={accept} />
</div>
