<script lang="ts">
  import { formatCount, formatNumber, formatShare } from '../../../src-core/base/words/numbers';
  import { capitalise, countOf } from '../../../src-core/base/words/words';
  import { GENE_REASONS } from '../../../src-core/input/calibration/distance-data';
  import type { Calibration } from '../../../src-core/model/calibration';
  import { hasCheck } from '../../../src-core/model/candidate-kinds';
  import { withUnit } from '../../../src-core/output/wording/scores';
  import NoticeLine from '../../components/NoticeLine.svelte';
  import Busy from '../../components/Busy.svelte';
  import Figures from '../../components/Figures.svelte';
  import JobFault from '../../components/JobFault.svelte';
  import LongList from '../../components/LongList.svelte';
  import { Job } from '../../state/job.svelte';
  import { AFTER_THE_ANSWER } from '../../state/results.svelte';
  import { getWorkspace } from '../../state/workspace';
  import FitPlot from './FitPlot.svelte';
  import { knownDiagnostics } from './known-diagnostics';
  import Resampling from './Resampling.svelte';
  import WorstPairs from './WorstPairs.svelte';

  const WORST_SHOWN = 5;

  let { fit }: { fit: Calibration } = $props();
  const { project } = getWorkspace();
  const job = new Job('diagnostics', {
    input: () => (knownDiagnostics.has(fit) ? undefined : project.networkSpec),
    delay: AFTER_THE_ANSWER,
  });
  const diagnostics = $derived(job.output ?? knownDiagnostics.get(fit));
  $effect(() => void (job.output && knownDiagnostics.set(fit, job.output)));
  const { genes, scaledTo, pairs, missingPairs } = $derived(fit);
  const figures = $derived([
    { name: 'of variance explained', value: formatShare(fit.explained) },
    genes
      ? {
          name: 'genes used',
          value: `${formatCount(genes.used)} of ${formatCount(genes.used + genes.leftOut.length)}`,
        }
      : { name: 'pairs fitted', value: formatCount(pairs) },
    {
      name: 'root age',
      value: scaledTo ? withUnit(scaledTo.age, scaledTo.unit) : formatNumber(fit.rootAge, 5),
    },
  ]);
</script>

<Figures {figures} />
{#each fit.notices as notice, at (at)}<NoticeLine {notice} />{/each}
<JobFault {job} />
{#if diagnostics}
  {@const { points, undetermined } = diagnostics}
  {@const worst = diagnostics.worst.slice(0, WORST_SHOWN)}
  <FitPlot {points} marked={worst} />
  <p class="hint">
    {points.length < pairs
      ? `${formatCount(points.length)} of the ${formatCount(pairs)} pairs of species are drawn.`
      : 'Each dot is a pair of species.'}
    In a perfect fit, all lie on the line. The sum of squares is {formatNumber(fit.sumOfSquares, 6)}.
    {#if missingPairs > 0}{countOf(missingPairs, 'pair has', 'pairs have')} no distance.{/if}
  </p>
  <div>
    <details>
      <summary>
        The {countOf(worst.length, 'pair that fits', 'pairs that fit')} worst<span class="dot"></span>
      </summary>
      <div class="stack"><WorstPairs pairs={worst} /></div>
    </details>
    {#if genes?.leftOut.length}
      <details>
        <summary>{countOf(genes.leftOut.length, 'gene')} left out</summary>
        <LongList label="Genes left out" items={genes.leftOut} page={8}>
          {#snippet item({ name, reason })}<p><strong>{name}</strong> {GENE_REASONS[reason]}.</p>{/snippet}
        </LongList>
      </details>
    {/if}
    {#if undetermined.length > 0}
      <details>
        <summary>{countOf(undetermined.length, 'age')} that the data do not determine</summary>
        <div class="stack">
          <LongList label="Undetermined ages" items={undetermined} page={8}>
            {#snippet item({ description })}<p>{capitalise(description)}</p>{/snippet}
          </LongList>
          <p class="hint">
            {#if undetermined.some(({ isHybrid }) => isHybrid)}No distances can date a hybrid itself.{/if}
            Of the fits that are equally good, NetPD takes the one with the least sum of squared branch lengths.
          </p>
        </div>
      </details>
    {/if}
  </div>
{:else if job.state === 'running'}
  <div class="waiting"><Busy text="Comparing the fit with the data…" done={job.progress?.share} /></div>
{/if}
{#if genes && genes.used > 1 && hasCheck(project.noun, 'resampling')}<Resampling />{/if}

<style>
  details {
    border-top: 1px solid var(--border);
  }
  details:last-child {
    border-bottom: 1px solid var(--border);
  }
  summary {
    padding-block: 5px;
  }
  details > :global(div) {
    padding-bottom: 10px;
    font-size: 12px;
  }
  .dot {
    display: inline-block;
    width: 7px;
    height: 7px;
    margin-left: 7px;
    border-radius: 50%;
    background: var(--greedy);
  }
  /* About the room of the plot, so that what follows stays still. */
  .waiting {
    height: 300px;
  }
</style>
