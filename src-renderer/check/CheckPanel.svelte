<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { countOf, listOf } from '../../src-core/base/words/words';
  import LongList from '../components/LongList.svelte';
  import { saveExport } from '../export/save-file';
  import { app } from '../state/app.svelte';
  import { bridge, outputOf } from '../state/bridge';
  import { getWorkspace } from '../state/workspace';
  import Branches from './Branches.svelte';
  import { isCalibrated, lacksLengths } from './length-state';
  import Lengths from './Lengths.svelte';
  import Notes from './Notes.svelte';
  import Outgroup from './Outgroup.svelte';

  const { project } = getWorkspace();
  const { format, network, changes } = $derived(project.loaded);
  const { names, scope, calibration, ...edits } = $derived(project.completion);
  const leadsWithLengths = $derived(
    !network.splits && (isCalibrated(project.loaded) || lacksLengths(project.loaded)),
  );
  const hasEdits = $derived(calibration !== undefined || Object.values(edits).some(Boolean));
  const contents = $derived([
    countOf(network.species.length, 'species'),
    ...(network.splits
      ? [countOf(network.splits.count, 'split')]
      : [
          countOf(network.edgeCount, 'branch'),
          countOf(network.edgeCount - network.nodeCount + 1, 'reticulation'),
        ]),
  ]);

  const fit = $derived(calibration?.fit);
  let pane: HTMLElement;

  // A new fit stands at the top, and may have been asked for from the foot.
  $effect(() => void (fit && pane.scrollTo({ top: 0 })));

  /** Removes all edits but names and scope, which are bound up with the species data and are changed elsewhere. */
  function removeEdits(): void {
    project.change({ completion: { names, scope }, ...(calibration && { unit: undefined }) });
  }

  async function saveNewick(): Promise<void> {
    const content = outputOf(await bridge.run('newick', project.networkSpec, { slot: 'newick' }));
    if (content !== undefined) await saveExport(project.name, 'completed', 'nwk', content);
  }
</script>

<div class="pane" bind:this={pane}>
  <p>Read as <strong>{format}</strong>, with {listOf(contents)}.</p>
  {#if leadsWithLengths}<Lengths />{/if}
  <Notes />
  <Outgroup />
  {#if !network.splits}<Branches />{/if}
  {#if !leadsWithLengths && !network.splits}
    <p class="hint">
      Have gene trees or distances?
      <button class="link" onclick={() => (app.dialog = 'lengths')}>Estimate lengths…</button>
    </p>
  {/if}
  <p class="hint">
    Have a better tree of these species?
    <button class="link" onclick={() => (app.dialog = 'replace-tree')}>Use another tree…</button>
  </p>
  {#if changes.length > 0}
    <div class="stack">
      <div class="row">
        <h3 class="eyebrow grow">Your changes</h3>
        {#if hasEdits}<button class="link" onclick={removeEdits}>
            Remove all{names || scope ? ' but names and scope' : ''}
          </button>{/if}
      </div>
      <LongList label="Your changes" items={changes} page={10}>
        {#snippet item(change)}<p class="change">{change}</p>{/snippet}
      </LongList>
    </div>
  {/if}
</div>
<div class="save stack">
  <button class="button" onclick={saveNewick}><Download size={15} />Save as extended Newick…</button>
</div>

<style>
  .pane {
    gap: 18px;
  }
  .save {
    padding: 10px 16px;
    border-top: 1px solid var(--border);
  }
  .change {
    margin-bottom: 6px;
    padding-left: 10px;
    border-left: 2px solid var(--accent);
    font-size: 12.5px;
  }
</style>
