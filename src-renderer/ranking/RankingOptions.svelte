<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { formatCount } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import { saveExport } from '../export/save-file';
  import { app } from '../state/app.svelte';
  import { bridge, outputOf } from '../state/bridge';
  import { DRAWS } from '../state/rankings.svelte';
  import { getWorkspace } from '../state/workspace';

  const { project, results } = getWorkspace();
  const { rankings } = results;
  const { sampled } = rankings;
  const job = $derived(rankings.isSampled ? sampled : rankings.fixed);
  const { networkCount } = $derived(project.loaded);

  async function save(): Promise<void> {
    if (results.answer === undefined) return;
    const { source, study, view } = project;
    const { budget, solution } = results.answer;
    const input = { source, study, view, budget, solution, version: app.version, sample: sampled.output };
    const content = outputOf(
      await bridge.run('report', { ...input, format: 'ranking-csv' }, { slot: 'ranking-csv' }),
    );
    if (content) await saveExport(project.name, 'ranking', 'csv', content);
  }
</script>

<div class="options row wrap">
  {#if networkCount > 1 || project.redList}<span class="hint">Medians over</span>{/if}
  {#if networkCount > 1}
    <label class="row">
      <input type="checkbox" bind:checked={rankings.overNetworks} />all {countOf(networkCount, 'network')}
    </label>
  {/if}
  {#if project.redList}
    <label
      class="row"
      title="Each species' chance is drawn from its category's stretch of the EDGE2 curve, always with the same seed"
    >
      <input type="checkbox" bind:checked={rankings.overDraws} />{DRAWS} draws of the chances
    </label>
  {/if}
  <span class="grow"></span>
  <button class="button small" disabled={!job.output || !results.answer} onclick={save}>
    <Download size={14} />Save the ranking…
  </button>
</div>
{#if !project.redList}
  <p class="hint">
    EDGE scores need chances of extinction:
    <button class="link" onclick={() => app.addData()}>add Red List categories</button>
    or
    <button class="link" onclick={() => project.change({ redList: { table: 'edge2' } })}>
      {project.rows.some(({ category }) => category) ? 'use those in the table' : 'enter them here'}
    </button>.
  </p>
{/if}
<JobFault {job} />
{#if sampled.state === 'running'}
  {@const { progress } = sampled}
  <Busy
    text={progress
      ? `Ranked ${formatCount(progress.runs)} of ${countOf(progress.plannedRuns, 'time')}…`
      : 'Ranking…'}
    done={progress && progress.runs / progress.plannedRuns}
    stop="Stop"
    onstop={() => sampled.stop()}
  />
{:else if sampled.output}
  <p class="hint" data-testid="ranking-method">{sampled.output.method}</p>
{/if}

<style>
  .options {
    gap: 4px 10px;
    font-size: 12px;
  }
  label {
    gap: 5px;
  }
</style>
