<script lang="ts">
  import FileList from '../import/FileList.svelte';
  import type { DataKind } from '../import/import-types';
  import { KIND_TITLES } from '../import/kind-titles';
  import { openWaiting } from '../state/take-files';
  import { waiting } from '../state/waiting-files.svelte';
  import PublishedTrees from '../taxonomy/PublishedTrees.svelte';

  /** How a file of each kind can give the tree itself. */
  const OPENINGS: Partial<Record<DataKind, string>> = {
    species: 'Tree from taxonomy…',
    occurrences: 'Tree from taxonomy…',
    network: 'Open as the tree',
    distances: 'Open as the tree',
    unknown: 'Open as the tree',
  };

  const files = $derived(
    waiting.list.map((file) => {
      const label = OPENINGS[file.kind];
      return {
        title: KIND_TITLES[file.kind],
        name: file.name,
        actions: label ? [{ label, run: () => openWaiting(file) }] : [],
        remove: () => waiting.remove([file]),
      };
    }),
  );
</script>

<section class="stack">
  <h2>Now bring the tree</h2>
  <p>
    Open or drop a tree or network of your species, and {files.length === 1
      ? 'this file is'
      : 'these files are'}
    added to it. If you have none, NetPD can build one from the taxonomy in a list of species.
  </p>
  <FileList label="Files that wait for a tree" {files} />
  <PublishedTrees />
</section>

<style>
  section {
    gap: 12px;
  }
  h2 {
    font-size: 20px;
  }
</style>
