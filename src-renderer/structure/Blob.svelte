<script lang="ts">
  import { speciesBelow } from '../../src-core/analyse/blob-shares';
  import type { StructureSummary } from '../../src-core/api/jobs/outputs';
  import { formatShare } from '../../src-core/base/words/numbers';
  import { countOf, listOf } from '../../src-core/base/words/words';
  import { getWorkspace } from '../state/workspace';

  const MOST_NAMED = 12;

  let { blob }: { blob: StructureSummary['blobs'][number] & { number: number } } = $props();
  const { project, results, species, focus } = getWorkspace();
  const key = $derived(`blob-${blob.number}`);
  const isLit = $derived(focus.highlight?.key === key);
</script>

<button class="item" aria-pressed={isLit} onclick={() => focus.toggleLight({ key, edges: blob.edges })}>
  <span class="row">
    <strong class="grow">Blob {blob.number}</strong>
    <span>{countOf(blob.reticulations, 'reticulation')}, {countOf(blob.species, 'species')}</span>
  </span>
  {#if project.isSolvable && results.displayedSet?.isComparable !== false}
    <span class="hint">
      Its branches hold {formatShare(blob.share)} of all diversity, or {formatShare(blob.shareBelow)} with those
      below it.
      {#if results.displayedAnswer}The chosen set keeps {formatShare(blob.kept)} of that.{/if}
    </span>
  {/if}
  {#if isLit}
    <span class="names">
      {listOf(species.displayNamesOf(speciesBelow(project.network, blob.root)), MOST_NAMED)}
    </span>
  {/if}
</button>

<style>
  .names {
    display: block;
    margin-top: 4px;
    font-size: 12px;
    overflow-wrap: anywhere;
  }
</style>
