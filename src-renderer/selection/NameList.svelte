<script lang="ts">
  import type { Unmatched } from '../../src-core/input/names/match-names';
  import UnmatchedNames from '../components/UnmatchedNames.svelte';
  import { bridge, outputOf } from '../state/bridge';
  import { getWorkspace } from '../state/workspace';

  const { project, species } = getWorkspace();
  let text = $state('');
  let unmatched = $state.raw<readonly Unmatched[]>([]);

  async function addNames(): Promise<void> {
    const found = outputOf(
      await bridge.run('matchNames', { ...project.networkSpec, text }, { slot: 'names' }),
    );
    if (found === undefined) return;
    species.addMine(found.matched);
    text = '';
    unmatched = found.unmatched;
  }

  function accept(written: string, name: string): void {
    species.addMine([species.find(name) ?? []].flat());
    unmatched = unmatched.filter((one) => one.name !== written);
  }
</script>

<div class="stack">
  <textarea
    aria-label="Names to add"
    rows="3"
    placeholder="Paste names, one a line or between commas"
    bind:value={text}></textarea>
  <button class="button" disabled={text.trim() === ''} onclick={addNames}>Add these species</button>
  <UnmatchedNames {unmatched} onaccept={accept} />
</div>

<style>
  textarea {
    padding-block: 6px;
    resize: vertical;
  }
</style>
