<script lang="ts">
  import { floorOf } from '../../src-core/analyse/scale';
  import { formatShare, shareOf } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { hasOtherChoices } from '../../src-core/model/study';
  import type { CurvePoint } from '../../src-core/solve/curve';
  import Busy from '../components/Busy.svelte';
  import Term from '../components/Term.svelte';
  import { Job } from '../state/job.svelte';
  import { AFTER_THE_ANSWER } from '../state/results.svelte';
  import { getWorkspace } from '../state/workspace';
  import Chart from './Chart.svelte';

  const RANKINGS = {
    list: { term: 'edge', name: 'EDGE2' },
    richest: { term: 'richest', name: 'Richest' },
  } as const;

  const workspace = getWorkspace();
  const { project, results } = workspace;
  const ranking = $derived(workspace.candidates.comparedRanking);
  const { curve } = results;
  const points = $derived(curve.latest?.points ?? []);
  // As text, the budgets stay the same while the points at them improve.
  const budgets = $derived(points.map(({ exactBudget }) => exactBudget).join(' '));
  const isCompared = $derived(hasOtherChoices(project.modelSpec));
  const comparison = new Job('comparison', {
    delay: AFTER_THE_ANSWER,
    input: () =>
      budgets && isCompared
        ? { ...project.modelSpec, kind: project.spend, budgets: budgets.split(' ') }
        : undefined,
  });

  // The top of the chart is known from any answer, and outlasts a budget that has none.
  let total = $state<number>();
  /** The score with nothing protected. Above 0, the chart shows the loss averted. */
  let floor = $state(0);
  $effect(() => {
    const { displayedSet } = results;
    if (displayedSet === undefined) return;
    total = displayedSet.total;
    floor = floorOf(displayedSet);
  });

  const mark = $derived.by(() => {
    const budget =
      results.displayedAnswer?.budget ?? (project.budget.kind === 'goal' ? undefined : project.budget);
    return (
      budget && results.displayedSet && { budget: Number(budget.amount), score: results.displayedSet.score }
    );
  });

  const comparedPoints = $derived(isCompared ? (comparison.latest?.points ?? []) : []);
  const sampled = $derived(comparedPoints.find(({ budget }) => budget === mark?.budget));
  // A sampled curve seldom has a point at the very budget that was set.
  const between = new Job('comparison', {
    slot: 'comparison-here',
    delay: AFTER_THE_ANSWER,
    input: () => {
      const budget = results.answer?.budget;
      if (budget === undefined || comparison.output === undefined || sampled !== undefined) return undefined;
      return { ...project.modelSpec, kind: budget.kind, budgets: [String(budget.amount)] };
    },
  });
  const others = $derived(sampled ?? between.output?.points[0]);

  function onpick({ budget, exactBudget }: CurvePoint): void {
    const { spend: kind } = project;
    project.change(
      { budget: kind === 'count' ? { kind, amount: budget } : { kind, amount: exactBudget } },
      `budget-${kind}`,
    );
  }
</script>

{#snippet share(score: number | undefined)}
  <span class="share number">
    {score === undefined || total === undefined ? '' : formatShare(shareOf(score - floor, total - floor))}
  </span>
{/snippet}

<div class="curve stack">
  <h2 class="eyebrow">{floor === 0 ? 'Diversity' : 'Loss averted'} against budget</h2>
  {#if curve.fault}
    <p class="hint">
      The curve was not drawn. <button class="link" onclick={() => curve.start()}>Draw it again</button>
    </p>
  {:else if total !== undefined}
    <Chart
      noun={project.noun}
      data={{ kind: project.spend, points, total, floor, comparison: comparedPoints }}
      {mark}
      {onpick}
    />
    <ul class="legend row hint" aria-label="Lines of the curve">
      <li class="best">Best {@render share(mark?.score)}</li>
      {#if isCompared}
        <li class="greedy"><Term is="greedy">Greedy</Term> {@render share(others?.greedy)}</li>
        {#if ranking}
          {@const { term, name } = RANKINGS[ranking]}
          <li class="list"><Term is={term}>{name}</Term> {@render share(others?.[ranking])}</li>
        {/if}
        <li class="random" title={comparison.latest?.randomMethod}>Random {@render share(others?.random)}</li>
      {/if}
    </ul>
    {#if curve.state === 'running'}
      <Busy text="Drawing the curve…" />
    {:else if curve.output}
      <p class="hint about">
        {#if curve.output.sample}<span title={curve.output.sample}>
            Sampled at {countOf(points.length, 'budget')}.
          </span>{/if}
        {#if points.some(({ status }) => status === 'bounded')}The best may lie in the darker band.{/if}
      </p>
    {/if}
  {/if}
</div>

<style>
  /* The chart takes the room that the answer and its assumptions leave. */
  .curve {
    flex: 1 0 auto;
    gap: 4px;
    padding-top: 6px;
  }
  .legend {
    gap: 2px;
    justify-content: space-evenly;
    white-space: nowrap;
    font-size: 11px;
  }
  .about {
    font-size: 11px;
    text-align: center;
  }
  .share {
    display: block;
    min-height: 1lh;
    padding-left: 12px;
    font-size: 12px;
    color: var(--text);
  }
  li::before {
    display: inline-block;
    width: 10px;
    margin-right: 2px;
    border-top: 2px solid var(--accent);
    vertical-align: middle;
    content: '';
  }
  .greedy::before {
    border-top: 2px dashed var(--greedy);
  }
  .list::before {
    border-top: 2px dashed var(--list);
  }
  .random::before {
    border-top: 2px dotted var(--text-muted);
  }
</style>
