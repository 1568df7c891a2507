<script lang="ts">
  import { listOf } from '../../../src-core/base/words/words';
  import { displayName } from '../../../src-core/output/wording/names';
  import JobFault from '../../components/JobFault.svelte';
  import Term from '../../components/Term.svelte';
  import { Job } from '../../state/job.svelte';
  import { getWorkspace } from '../../state/workspace';

  let { onchoose }: { onchoose: (outgroup: readonly string[]) => void } = $props();
  const { project } = getWorkspace();
  const { networkSpec, example } = project;
  const roots = new Job('roots', { input: () => networkSpec });
  const valid = $derived(
    roots.output ? [...[...roots.output.species].sort().map((name) => [name]), ...roots.output.groups] : [],
  );
</script>

<p class="hint">
  Ages are measured from the root, and this file's root seems arbitrary. Choose the
  <Term is="outgroup">outgroup</Term>: only those that the hybrids allow are listed.
  {#if example?.genes}In this example it is <strong>{displayName(example.genes.outgroup)}</strong>.{/if}
</p>
<JobFault job={roots} />
<select aria-label="Root on" onchange={({ currentTarget }) => onchoose(valid[Number(currentTarget.value)])}>
  <option value="" disabled selected>Choose the outgroup…</option>
  {#each valid as names, at (at)}<option value={at}>{listOf(names.map(displayName), 4)}</option>{/each}
</select>

<style>
  select {
    width: min(100%, 420px);
  }
</style>
