<script lang="ts">
  import { onMount } from 'svelte';
  import { leadingWords } from '../../src-core/analyse/scale';
  import { countOf } from '../../src-core/base/words/words';
  import { showLeadingShare } from '../../src-core/output/wording/answer';
  import { describeProof } from '../../src-core/output/wording/proof';
  import Busy from '../components/Busy.svelte';
  import Dialog from '../components/Dialog.svelte';
  import JobFault from '../components/JobFault.svelte';
  import Segmented from '../components/Segmented.svelte';
  import { app } from '../state/app.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';
  import { dataFormats, figureFormats, gisFormats, REPORTS, type Format } from './formats';
  import ReportText from './ReportText.svelte';
  import { saveReport } from './save-file';

  const SIZES = [
    { value: 'one-column', text: 'One column', meaning: '85 mm wide' },
    { value: 'two-columns', text: 'Two columns', meaning: '180 mm wide' },
  ] as const;

  const { project, results } = getWorkspace();
  const { rankings } = results;
  const { answer } = $derived(results);
  let making = $state.raw<Format>();
  let asked: Format;
  let reports: HTMLElement;

  const holdings = $derived.by(() => {
    const map = project.choosesSites ? project.joined?.map : undefined;
    const ranking = project.redList !== undefined || rankings.isShown;
    return { sites: project.choosesSites, map: map !== undefined, grid: map?.grid !== undefined, ranking };
  });

  onMount(() => reports.querySelector<HTMLElement>('button:enabled')?.focus());

  const report = new Job('report', {
    manual: true,
    input: () => {
      if (answer === undefined) return undefined;
      const { source, study, view } = project;
      return {
        source,
        study,
        view,
        budget: answer.budget,
        solution: answer.solution,
        goal: answer.goal,
        version: app.version,
        format: 'html',
      };
    },
  });

  async function make(format: Format): Promise<void> {
    making = asked = format;
    const projectFile = project.isSavedProject ? project.name : undefined;
    const sample =
      rankings.isSampled && rankings.sampled.state === 'done' ? rankings.sampled.output : undefined;
    const bytes = await report.start({
      format: format.from,
      curve: results.curve.output,
      projectFile,
      sample,
    });
    if (making !== format) return;
    if (bytes !== undefined && (await saveReport(project.name, format, bytes))) app.dialog = undefined;
    making = undefined;
  }

  function cancel(): void {
    making = undefined;
    report.stop();
  }
</script>

{#snippet buttons(formats: readonly Format[])}
  <div class="formats" style:--across={formats.length === 4 ? 4 : Math.min(formats.length, 3)}>
    {#each formats as format (format.name)}
      <button disabled={!answer || making !== undefined} onclick={() => make(format)}>
        <strong>{format.name}</strong>
        <span class="hint">{format.purpose}</span>
      </button>
    {/each}
  </div>
{/snippet}

<Dialog title="Export" width={680}>
  {#if answer}
    <p class="hint">
      {countOf(answer.chosen.length, project.noun)}{#if answer.isComparable}, {leadingWords(answer).verb}ing {showLeadingShare(
          answer,
          answer.score,
        )} of {leadingWords(answer).whole}{/if}. {describeProof(answer.solution, answer).headline}.
    </p>
  {:else if results.job.state === 'running'}
    <Busy
      text="The search is still running. Wait for it, or stop with the best set so far."
      stop="Stop the search"
      onstop={() => results.job.stop()}
    />
  {:else}
    <p class="callout warning">There is no result to export yet. The Budget panel says why.</p>
  {/if}
  <div class="stack" bind:this={reports}>
    <h3 class="eyebrow">Report</h3>
    <ReportText />
    {@render buttons(REPORTS)}
  </div>
  <div class="stack">
    <h3 class="eyebrow">Data</h3>
    {@render buttons(dataFormats(holdings))}
  </div>
  {#if holdings.map}
    <div class="stack">
      <h3 class="eyebrow">For a GIS</h3>
      {@render buttons(gisFormats(holdings))}
    </div>
  {/if}
  <div class="stack">
    <div class="row">
      <h3 class="eyebrow grow">Figure</h3>
      <Segmented
        label="Width in a journal"
        options={SIZES}
        value={project.view.size ?? 'two-columns'}
        onchange={(size) => project.changeView({ size })}
      />
    </div>
    {@render buttons(figureFormats(holdings))}
  </div>
  {#if making}<Busy
      text="Making the {making.name}…"
      onstop={report.state === 'running' ? cancel : undefined}
    />{/if}
  <JobFault job={{ fault: report.fault, start: () => make(asked) }} />
</Dialog>

<style>
  .formats {
    display: grid;
    grid-template-columns: repeat(var(--across), 1fr);
    gap: 8px;
  }
  button {
    display: grid;
    align-content: start;
    padding: 7px 12px;
    border: 1px solid var(--border-strong);
    border-radius: 10px;
  }
  button:enabled:hover {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
