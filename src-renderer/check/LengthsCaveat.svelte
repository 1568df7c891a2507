<script lang="ts">
  import { app } from '../state/app.svelte';
  import { Job } from '../state/job.svelte';
  import { AFTER_THE_ANSWER } from '../state/results.svelte';
  import { getWorkspace } from '../state/workspace';
  import { isCalibrated } from './length-state';

  const VERDICTS = {
    same: 'choose the same species',
    'equally-good': 'choose equally good sets',
    different: 'choose different species',
    unproved: 'could not be compared in time',
  };

  const { project, results, focus } = getWorkspace();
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
      The three rules for gaps {VERDICTS[rules.output.verdict]}.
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
