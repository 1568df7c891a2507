<script lang="ts">
  import { formatCount, formatShare } from '../../../src-core/base/words/numbers';
  import { countOf } from '../../../src-core/base/words/words';
  import Bar from '../../components/Bar.svelte';
  import Busy from '../../components/Busy.svelte';
  import JobFault from '../../components/JobFault.svelte';
  import LongList from '../../components/LongList.svelte';
  import Name from '../../components/Name.svelte';
  import { Job } from '../../state/job.svelte';
  import { getWorkspace } from '../../state/workspace';

  const { results } = getWorkspace();
  const job = new Job('resample', { manual: true, input: () => results.answerSpec });
  const tally = $derived(job.latest);
</script>

<div class="stack">
  <JobFault {job} />
  {#if job.state === 'running'}
    <Busy
      text="Resampling the genes…"
      done={tally && (tally.replicates + tally.skipped) / tally.wanted}
      stop="Stop"
      onstop={() => job.stop()}
    />
  {:else if tally && tally.replicates + tally.skipped < tally.wanted}
    <p class="hint">
      Stopped before all {formatCount(tally.wanted)} draws were made.
      <button class="link" onclick={() => job.start()}>Start again</button>
    </p>
  {:else if !tally?.replicates}
    <div class="offer row">
      <p class="hint grow">Would other genes have chosen other species?</p>
      <button class="button" disabled={!results.answer?.chosen.length} onclick={() => job.start()}>
        Resample the genes
      </button>
    </div>
  {/if}
  {#if tally?.replicates}
    {@const { replicates, currentOptimal, leastShare, frequencies } = tally}
    <h3 class="eyebrow">How often each species stays chosen</h3>
    <p data-testid="resampling">
      The chosen set is optimal in <strong>{formatCount(currentOptimal)} of {formatCount(replicates)}</strong>
      {replicates === 1 ? 'draw' : 'draws'} of the genes{currentOptimal < replicates
        ? `, and always keeps at least ${formatShare(leastShare)} of the best`
        : ''}.
    </p>
    <LongList label="How often each species stays chosen" items={frequencies} page={10}>
      {#snippet item({ name, chosen, isCurrent })}
        <p class="species">
          <span class="clipped" class:isCurrent title={name}><Name label={name} /></span>
          <Bar share={chosen / replicates} muted={!isCurrent} />
          <span class="number">
            {formatShare(chosen / replicates, 0)}
            {#if !isCurrent}<span class="visually-hidden">, not chosen now</span>{/if}
          </span>
        </p>
      {/snippet}
    </LongList>
    <p class="hint" {@attach (element) => element.scrollIntoView({ block: 'nearest' })}>
      Bold species are chosen now, and win ties. Each draw fits the ages again; the network's shape stays
      fixed.
    </p>
  {/if}
  {#if tally?.skipped}
    <p class="hint">
      {countOf(tally.skipped, 'draw was', 'draws were')} skipped, as a species had no distance or a search ended
      without a proof.
    </p>
  {/if}
</div>

<style>
  h3 {
    margin-top: 6px;
  }
  .offer {
    gap: 12px;
  }
  .species {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 64px 36px;
    gap: 8px;
    align-items: center;
    padding-block: 2px;
    font-size: 12px;
  }
  p.hint {
    scroll-margin: 12px;
  }
  .isCurrent {
    font-weight: 600;
  }
  .number {
    text-align: right;
  }
</style>
