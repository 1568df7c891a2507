<script lang="ts">
  import { countOf, listOf } from '../../src-core/base/words/words';
  import type { Unmatched } from '../../src-core/input/names/match-names';
  import { pluralNoun } from '../../src-core/model/problem';
  import UnmatchedNames from '../components/UnmatchedNames.svelte';
  import { bridge, outputOf } from '../state/bridge';
  import { getWorkspace } from '../state/workspace';
  import { matchSites } from './match-sites';

  const { project, species, sites } = getWorkspace();
  const plural = $derived(pluralNoun(project.noun));
  let text = $state('');
  let unknownSites = $state.raw<readonly string[]>([]);
  let unmatched = $state.raw<readonly Unmatched[]>([]);

  function addSites(): void {
    const found = matchSites(text, sites.names);
    sites.addMine(found.matched);
    unknownSites = found.unknown;
    text = found.unknown.join('\n');
  }

  async function addSpecies(): Promise<void> {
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
  {#if project.choosesSites && sites.mine.length === 0 && sites.kept.length > 0}
    <button class="button" onclick={() => sites.addMine(sites.kept)}>
      Score the {countOf(sites.kept.length, 'site')} marked Keep
    </button>
  {/if}
  <textarea
    aria-label="Names to add"
    rows="3"
    placeholder="Paste names, one a line or between commas"
    bind:value={text}></textarea>
  <button class="button" disabled={text.trim() === ''} onclick={project.choosesSites ? addSites : addSpecies}>
    Add these {plural}
  </button>
  {#if !project.choosesSites}
    <UnmatchedNames {unmatched} onaccept={accept} />
  {:else if unknownSites.length > 0}
    <p class="callout warning">No site is called {listOf(unknownSites, 5)}.</p>
  {/if}
</div>
