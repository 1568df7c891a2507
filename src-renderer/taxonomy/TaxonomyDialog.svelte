<script lang="ts">
  import { countOf } from '../../src-core/base/words/words';
  import Dialog from '../components/Dialog.svelte';
  import type { DataKind } from '../import/import-types';
  import { app, type TaxonomyOffer } from '../state/app.svelte';
  import PublishedTrees from './PublishedTrees.svelte';

  let { offer }: { offer: TaxonomyOffer } = $props();
  const { opened, project, further } = $derived(offer);
  const { network, notices } = $derived(project.loaded);
  const caveat = $derived(notices.find(({ code }) => code === 'taxonomy')?.message);
  const findings = $derived(
    notices.filter(({ code }) => !['taxonomy', 'stem', 'unit-lengths'].includes(code)),
  );
  let usesSites = $state(true);
  let usesSpeciesData = $state(true);
  const hasSpeciesData = $derived(further.hasCategories || further.hasOtherFields);

  async function build(): Promise<void> {
    const kinds: DataKind[] = [];
    if (hasSpeciesData && usesSpeciesData) kinds.push('species');
    if (further.hasSites && usesSites) kinds.push('occurrences');
    await app.adopt(opened, project, kinds);
  }
</script>

<Dialog title="Build a tree from taxonomy?" width={600}>
  <p>
    <strong>{opened.name}</strong> holds no tree, but it names {countOf(network.species.length, 'species')}.
    NetPD can build a tree from their ranks, which you can replace with a published one later.
  </p>
  <p class="callout warning">{caveat}</p>
  {#if further.hasSites}
    <label class="row">
      <input type="checkbox" bind:checked={usesSites} />Then use this file for the sites
    </label>
  {/if}
  {#if hasSpeciesData}
    <label class="row">
      <input type="checkbox" bind:checked={usesSpeciesData} />
      Then use this file for the {further.hasCategories
        ? 'Red List categories'
        : 'costs and other data of the species'}
    </label>
  {/if}
  <div class="stack">
    {#each findings as { code, message } (code)}<p class="hint">{message}</p>{/each}
  </div>
  <PublishedTrees />
  {#snippet footer()}
    {#if app.project}
      <button class="button" onclick={() => app.addData(opened)}>Add it to the open network</button>
    {:else}
      <button class="button" onclick={() => (app.dialog = undefined)}>I have a tree</button>
    {/if}
    <button class="button primary" onclick={build}>Build the tree</button>
  {/snippet}
</Dialog>
