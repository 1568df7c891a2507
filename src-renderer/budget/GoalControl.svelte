<script lang="ts">
  import { hasBaseline } from '../../src-core/analyse/scale';
  import { pluralNoun } from '../../src-core/model/candidate-kinds';
  import { describeBudget } from '../../src-core/model/problem';
  import { goalWhole, type Goal } from '../../src-core/model/study';
  import { describeGoalProof } from '../../src-core/output/wording/answer';
  import { refuseTyped } from '../components/typed-field';
  import ValueField from '../components/ValueField.svelte';
  import { getWorkspace } from '../state/workspace';
  import Slider from './Slider.svelte';

  let { goal, onchange }: { goal: Goal; onchange: (goal: Goal) => void } = $props();
  const { project, results, sites } = getWorkspace();
  const answer = $derived(results.displayedAnswer);
  /** Whether loss averted and diversity kept differ. It outlasts a goal that has no answer. */
  let offersLoss = $state(project.speciesRows.rows.some(({ baseline }) => Number(baseline) > 0));
  $effect(() => {
    if (results.displayedSet) offersLoss = hasBaseline(results.displayedSet);
  });
  const offersTargets = $derived(sites.hasTargets || goal.everyTarget === true);
  const aim = $derived(goal.everyTarget ? 'targets' : offersLoss ? goalWhole(goal) : 'share');
  const caption = $derived(aim === 'loss' ? 'Loss to avert' : 'Diversity to keep');

  function changeAim(picked: string): void {
    // While the two shares are the same, a goal is of the loss, so that it follows the headline if chances are added.
    const of = picked === 'diversity' ? picked : 'loss';
    onchange({ ...goal, of, everyTarget: picked === 'targets' || undefined });
  }

  function oncommit(text: string): void {
    const percent = Number(text.replace('%', '').replace(',', '.') || NaN);
    if (percent >= 0 && percent <= 100) return onchange({ ...goal, percent });
    refuseTyped(text, 'Give a share between 0 and 100%.', 'a goal');
  }
</script>

{#if offersTargets || offersLoss}
  <select aria-label="Goal" value={aim} onchange={({ currentTarget }) => changeAim(currentTarget.value)}>
    {#if offersTargets}<option value="targets">Every target met</option>{/if}
    {#if offersLoss}<option value="loss">A share of the loss averted</option>{/if}
    <option value={offersLoss ? 'diversity' : 'share'}>A share of all diversity kept</option>
  </select>
{/if}
{#if !goal.everyTarget}
  <Slider
    {caption}
    value={goal.percent}
    min={0}
    max={100}
    onchange={(percent) => onchange({ ...goal, percent })}
  >
    <ValueField label={caption} value="{goal.percent}%" {oncommit} />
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
    {#if answer.chosen.length > 0}
      It takes <strong>{describeBudget(answer.budget, project.noun)}</strong>.
      {describeGoalProof(answer.goal)}
    {:else}
      This goal is met {answer.reserves ? 'with no new site' : 'with nothing protected'}.
    {/if}
  </p>
{/if}
