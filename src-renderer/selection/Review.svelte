<script lang="ts">
  import { leadingShare } from '../../src-core/analyse/scale';
  import type { Swap } from '../../src-core/analyse/selection';
  import { describeBudget } from '../../src-core/model/problem';
  import { showLeadingShare, showPart } from '../../src-core/output/wording/answer';
  import { describeSelection, describeSwap } from '../../src-core/output/wording/selection';
  import Bar from '../components/Bar.svelte';
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import LongList from '../components/LongList.svelte';
  import Score from '../components/Score.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';

  const workspace = getWorkspace();
  const { project, results, species } = workspace;
  const { candidates } = $derived(workspace);
  const job = new Job('reviewSelection', {
    input: () =>
      project.isSolvable
        ? { ...project.modelSpec, kind: project.spend, selection: candidates.mine }
        : undefined,
    scope: () => project.numbering,
  });
  const review = $derived(job.latest);
  /** The scale of the headline, so that the shares here can be held against it. */
  const scale = $derived({
    total: review?.total ?? 0,
    unprotected: review?.unprotected ?? 0,
    hasDiversityGoal: results.displayedSet?.hasDiversityGoal,
    unit: project.unit,
  });
  const naming = $derived({ noun: candidates.noun, candidates: candidates.names, species: species.names });

  function apply({ drop, add }: Swap): void {
    candidates.setMine([
      ...candidates.mine.filter((one) => one !== drop),
      ...(add === undefined ? [] : [add]),
    ]);
  }
</script>

{#snippet line(name: string, score: number, total: number, id: string)}
  <div>
    <p class="row">
      <span class="grow">{name}</span>
      <span class="hint"><Score {score} {total} testid={id} /></span>
      <strong class="number">{showLeadingShare(scale, score)}</strong>
    </p>
    <Bar share={leadingShare(scale, score)} muted={id === 'my-score'} />
  </div>
{/snippet}

<JobFault {job} />
{#if review}
  {@const { optimum, total, verdict, swaps } = review}
  <div class="review stack" aria-busy={job.state === 'running'}>
    {@render line('My selection', review.score, total, 'my-score')}
    {@render line(
      `${optimum.status === 'optimal' ? 'Best' : 'Best found'} for ${describeBudget(review.budget, candidates.noun)}`,
      optimum.score,
      total,
      'my-optimum',
    )}
    <p
      class="callout"
      class:good={verdict === 'optimal'}
      class:warning={verdict === 'breaks-rules'}
      data-testid="my-verdict"
    >
      {describeSelection(review, naming, scale)}
    </p>
  </div>
  {#if swaps.length > 0}
    <div>
      <h2 class="eyebrow">Swaps that improve it</h2>
      <LongList label="Swaps" items={swaps} page={3}>
        {#snippet item(swap)}
          <button class="item" disabled={job.state === 'running'} onclick={() => apply(swap)}>
            <span class="row">
              <span class="grow link">{describeSwap(swap, naming)}</span>
              <span class="hint number">+{showPart(scale, swap.gain)}</span>
            </span>
          </button>
        {/snippet}
      </LongList>
    </div>
  {:else if verdict === 'beaten'}
    <p class="hint">
      {review.allSwapsTried
        ? 'No single swap improves it: it takes several at once.'
        : 'No swap was found in the time allowed.'}
    </p>
  {/if}
{/if}
{#if job.state === 'running'}<Busy text="Comparing…" stop="Stop comparing" onstop={() => job.stop()} />{/if}

<style>
  .review {
    gap: 10px;
  }
  p.row {
    gap: 8px;
    margin-bottom: 4px;
  }
</style>
