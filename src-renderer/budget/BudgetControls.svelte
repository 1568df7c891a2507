<script lang="ts">
  import { leadingShare } from '../../src-core/analyse/scale';
  import { pluralNoun } from '../../src-core/model/candidate-kinds';
  import type { Budget } from '../../src-core/model/problem';
  import type { Study } from '../../src-core/model/study';
  import Segmented from '../components/Segmented.svelte';
  import SiteSwitch from '../sites/SiteSwitch.svelte';
  import { getWorkspace } from '../state/workspace';
  import CountControl from './CountControl.svelte';
  import GoalControl from './GoalControl.svelte';
  import MoneyControl from './MoneyControl.svelte';

  const workspace = getWorkspace();
  const { project, results, sites } = workspace;
  const { candidates } = $derived(workspace);
  const { budget, noun } = $derived(project);
  const kinds = $derived([
    {
      value: 'count',
      text: project.siteFiles ? 'Number' : 'Species',
      meaning: `Protect a number of ${pluralNoun(noun)}, k`,
    },
    { value: 'money', text: 'Money', meaning: `Spend an amount, with a cost for each ${noun}` },
    {
      value: 'goal',
      text: 'Goal',
      meaning: `Find the least budget that ${sites.hasTargets ? 'meets every target, or ' : ''}reaches a share that you set`,
    },
  ] as const);

  function fallback(kind: Budget['kind']): Budget {
    const least = candidates.leastBudget(kind);
    if (Number(least.amount) > 0) return least;
    return kind === 'count' ? { kind, amount: 1 } : { kind, amount: '1' };
  }

  /** Starts from the set on show, so that a switch alone changes little. */
  function budgetOf(kind: Study['budget']['kind']): Study['budget'] {
    const { displayedSet, displayedAnswer } = results;
    if (kind === 'count') return displayedSet ? { kind, amount: displayedSet.chosen.length } : fallback(kind);
    if (kind === 'money')
      return displayedAnswer ? candidates.budgetFor(kind, displayedAnswer.chosen) : fallback(kind);
    const percent = displayedSet ? Math.floor(100 * leadingShare(displayedSet, displayedSet.score)) : NaN;
    return {
      kind,
      percent: Number.isFinite(percent) ? percent : 90,
      of: 'loss',
      spend: project.spend,
      everyTarget: sites.hasTargets || undefined,
    };
  }

  const set = (budget: Study['budget']): void => project.change({ budget }, `budget-${budget.kind}`);
</script>

<div class="stack">
  <div class="row">
    <h2 class="eyebrow grow">Budget</h2>
    {#if project.siteFiles}<SiteSwitch />{/if}
  </div>
  <Segmented
    label="Kind of budget"
    value={budget.kind}
    options={kinds}
    onchange={(kind) => project.change({ budget: budgetOf(kind) })}
  />
  {#if budget.kind === 'count'}
    <CountControl amount={budget.amount} onchange={(amount) => set({ kind: 'count', amount })} />
  {:else if budget.kind === 'money'}
    <MoneyControl amount={budget.amount} onchange={(amount) => set({ kind: 'money', amount })} />
  {:else}
    <GoalControl goal={budget} onchange={set} />
  {/if}
</div>
