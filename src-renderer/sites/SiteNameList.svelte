<script lang="ts">
  import { countOf, listOf } from '../../src-core/base/words/words';
  import { getWorkspace } from '../state/workspace';

  const { sites } = getWorkspace();
  let text = $state('');
  let unknown = $state.raw<readonly string[]>([]);

  const plain = (name: string): string => name.trim().toLowerCase().replaceAll('_', ' ');

  function addNames(): void {
    const alike = new Map(sites.names.map((name, site) => [plain(name), site]));
    const find = (name: string): number | undefined => sites.find(name.trim()) ?? alike.get(plain(name));
    // The name of a site may hold a comma.
    const names = text
      .split(/[\n\t;]/)
      .flatMap((line) => (find(line) === undefined ? line.split(',') : line))
      .filter((name) => name.trim() !== '');
    unknown = names.filter((name) => find(name) === undefined).map((name) => name.trim());
    sites.addMine(names.flatMap((name) => find(name) ?? []));
    text = unknown.join('\n');
  }
</script>

<div class="stack">
  {#if sites.mine.length === 0 && sites.kept.length > 0}
    <button class="button" onclick={() => sites.addMine(sites.kept)}>
      Score the {countOf(sites.kept.length, 'site')} marked Keep
    </button>
  {/if}
  <textarea
    aria-label="Sites to add"
    rows="3"
    placeholder="Paste sites, one a line or between commas"
    bind:value={text}></textarea>
  <button class="button" disabled={text.trim() === ''} onclick={addNames}>Add these sites</button>
  {#if unknown.length > 0}<p class="callout warning">No site is called {listOf(unknown, 5)}.</p>{/if}
</div>

<style>
  textarea {
    padding-block: 6px;
    resize: vertical;
  }
</style>
