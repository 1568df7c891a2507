<script lang="ts">
  import { InputError } from '../../src-core/base/input-error';
  import { describeBudget, pluralNoun } from '../../src-core/model/problem';
  import type { Goal } from '../../src-core/model/study';
  import { describeGoalProof } from '../../src-core/output/wording/answer';
  import ValueField from '../components/ValueField.svelte';
  import { getWorkspace } from '../state/workspace';
  import Slider from './Slider.svelte';

  let { goal, onchange }: { goal: Goal; onchange: (goal: Goal) => void } = $props();
  const { project, results, sites } = getWorkspace();
  const answer = $derived(results.displayedAnswer);

  function oncommit(text: string): void {
    const percent = Number(text.replace('%', '').replace(',', '.') || NaN);
    if (percent >= 0 && percent <= 100) return onchange({ ...goal, percent });
    const remedy = 'Give a share between 0 and 100%.';
    throw new InputError({ code: 'bad-goal', problem: `"${text}" cannot be a goal.`, remedy });
  }
</script>

{#if sites.hasTargets || goal.everyTarget}
  <select
    aria-label="Goal"
    value={goal.everyTarget ? 'targets' : 'share'}
    onchange={({ currentTarget }) =>
      onchange({ ...goal, everyTarget: currentTarget.value === 'targets' || undefined })}
  >
    <option value="targets">Every target met</option>
    <option value="share">A share of the diversity kept</option>
  </select>
{/if}
{#if !goal.everyTarget}
  <Slider
    caption="Diversity to keep"
    value={goal.percent}
    min={0}
    max={100}
    onchange={(percent) => onchange({ ...goal, percent })}
  >
    <ValueField label="Diversity to keep" value="{goal.percent}%" {oncommit} />
  </Slider>
{/if}
<select
  aria-label="What to minimise"
  value={goal.spend}
  onchange={({ currentTarget }) => onchange({ ...goal, spend: currentTarget.value as Goal['spend'] })}
>
  <option value="count">with the fewest {pluralNoun(project.noun)}</option>
  <option value="money">with the least money</option>
</select>
{#if answer?.goal}
  <p data-testid="goal">
    It takes <strong>{describeBudget(answer.budget, project.noun)}</strong>.
    {describeGoalProof(answer.goal)}
  </p>
{/if}
