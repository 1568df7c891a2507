<script lang="ts">
  import { formatShare, shareOf } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { describeProof } from '../../src-core/output/wording/proof';
  import Busy from '../components/Busy.svelte';
  import Dialog from '../components/Dialog.svelte';
  import JobFault from '../components/JobFault.svelte';
  import { app } from '../state/app.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';
  import { FORMAT_GROUPS, type Format } from './formats';
  import { saveReport } from './save-file';

  const { project, results } = getWorkspace();
  const { answer } = $derived(results);
  let making = $state.raw<Format>();
  let asked: Format;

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
        version: app.version,
        format: 'html',
      };
    },
  });

  async function make(format: Format): Promise<void> {
    making = asked = format;
    const projectFile = project.isSavedProject ? project.name : undefined;
    const bytes = await report.start({ format: format.from, curve: results.curve.output, projectFile });
    if (making !== format) return;
    if (bytes !== undefined && (await saveReport(project.name, format, bytes))) app.dialog = undefined;
    making = undefined;
  }

  function cancel(): void {
    making = undefined;
    report.stop();
  }
</script>

<Dialog title="Export" width={620}>
  {#if answer}
    <p class="hint">
      {countOf(answer.chosen.length, 'species')}{answer.isComparable
        ? `, keeping ${formatShare(shareOf(answer.score, answer.total))} of all diversity`
        : ''}. {describeProof(answer.solution).headline}.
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
  {#each Object.entries(FORMAT_GROUPS) as [group, formats] (group)}
    <div class="stack">
      <h3 class="eyebrow">{group}</h3>
      <div class="formats">
        {#each formats as format (format.id)}
          <button disabled={!answer || making !== undefined} onclick={() => make(format)}>
            <strong>{format.name}</strong>
            <span class="hint">{format.purpose}</span>
          </button>
        {/each}
      </div>
    </div>
  {/each}
  {#if making}<Busy
      text="Making the {making.name}…"
      onstop={report.state === 'running' ? cancel : undefined}
    />{/if}
  <JobFault job={{ fault: report.fault, start: () => make(asked) }} />
</Dialog>

<style>
  .formats {
    display: flex;
    gap: 8px;
  }
  button {
    display: grid;
    flex: 1;
    padding: 10px 12px;
    border: 1px solid var(--border-strong);
    border-radius: 10px;
  }
  button:enabled:hover {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
