<script lang="ts">
  import { formatCount } from '../../src-core/base/words/numbers';
  import { EXAMPLES } from '../../src-core/generate/examples/examples';
  import Figures from '../components/Figures.svelte';
  import JobFault from '../components/JobFault.svelte';
  import LongList from '../components/LongList.svelte';
  import { app } from '../state/app.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';
  import Blob from './Blob.svelte';
  import SplitStructure from './SplitStructure.svelte';

  const [EXAMPLE] = EXAMPLES.filter(({ id }) => id === 'blobs-interact');

  const { project, results, species } = getWorkspace();
  const { splits } = $derived(project.network);
  const job = new Job('structure', {
    input: () =>
      splits ? undefined : { ...project.modelSpec, chosen: results.displayedAnswer?.chosen ?? [] },
    scope: () => project.loaded,
  });
  const structure = $derived(job.latest);
  const blobs = $derived(
    (structure?.blobs ?? [])
      .map((blob, index) => ({ ...blob, number: index + 1 }))
      .sort((a, b) => b.reticulations - a.reticulations),
  );
</script>

<div class="pane">
  <JobFault {job} />
  {#if splits}
    <SplitStructure {splits} speciesCount={species.names.length} />
  {:else if structure}
    <Figures
      figures={[
        { name: 'Species', value: formatCount(species.names.length) },
        { name: 'Reticulations', value: formatCount(structure.reticulations), term: 'hybrid' },
        { name: 'Level', value: formatCount(structure.level), term: 'level' },
        { name: 'Blobs', value: formatCount(blobs.length), term: 'blob' },
      ]}
    />
    <p class="hint">
      A low level tends to make the search quicker but does not guarantee it: blobs affect each other, so they
      cannot be solved one by one, and the problem is NP-hard even at level 1.
      <button class="link" onclick={() => app.openExample(EXAMPLE)}>Open an example</button>
    </p>
    {#if blobs.length === 0}
      <p>This network is a tree: it has no hybrids, and so no blobs.</p>
    {:else}
      <div>
        <h2 class="eyebrow">Blobs</h2>
        <LongList label="Blobs" items={blobs}>{#snippet item(blob)}<Blob {blob} />{/snippet}</LongList>
      </div>
    {/if}
  {/if}
</div>

<style>
  h2 {
    margin-bottom: 4px;
  }
</style>
