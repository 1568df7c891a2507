<script lang="ts">
  import { pluralNoun } from '../../src-core/model/candidate-kinds';
  import { app } from '../state/app.svelte';
  import { Job } from '../state/job.svelte';
  import { AFTER_THE_ANSWER } from '../state/results.svelte';
  import { getWorkspace } from '../state/workspace';
  import { isCalibrated } from './length-state';

  const { project, results, focus } = getWorkspace();
  const verdicts = $derived({
    same: `choose the same ${pluralNoun(project.noun)}`,
    'equally-good': 'choose equally good sets',
    different: `choose different ${pluralNoun(project.noun)}`,
    unproved: 'could not be compared in time',
  });
  const rules = new Job('lengthRules', {
    delay: AFTER_THE_ANSWER,
    input: () => {
      const { answer } = results;
      if (!project.loaded.offersLengthRule || !answer?.isComparable) return undefined;
      return { ...project.modelSpec, budget: answer.budget };
    },
  });
</script>

<p>
  {#if rules.output}
    <span data-testid="length-rules" title={rules.output.message}>
      The three rules for gaps {verdicts[rules.output.verdict]}.
    </span>
  {:else if rules.fault}
    The three rules for gaps could not be compared. {rules.fault.problem}
  {:else if rules.state === 'running'}
    Comparing the three rules for gaps…
  {/if}
  {#if isCalibrated(project.loaded)}
    <button class="link" onclick={() => focus.show('check')}>See the fit</button>
  {:else}
    <button class="link" onclick={() => (app.dialog = 'lengths')}>Estimate real lengths</button>
  {/if}
</p>
