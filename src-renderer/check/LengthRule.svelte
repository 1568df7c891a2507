<script lang="ts">
  import { MISSING_LENGTH_RULES, type MissingLengthRule } from '../../src-core/model/completion';
  import { getWorkspace } from '../state/workspace';

  const RULES: Record<MissingLengthRule, { name: string; meaning: string }> = {
    zero: { name: 'Count each as 0', meaning: 'Only the known branches count, so close relatives tie.' },
    one: { name: 'Count each as 1', meaning: 'Sensible if the known lengths are of about that size.' },
    extend: {
      name: 'Extend the tips',
      meaning: 'Tips reach the depth of the deepest node, by their longest path; other gaps count 0.',
    },
  };

  const { project } = getWorkspace();

  function choose(missingLengths: MissingLengthRule): void {
    project.change(({ completion }) => ({ completion: { ...completion, missingLengths } }));
  }
</script>

<div class="stack" role="radiogroup" aria-labelledby="length-rule">
  <h3 class="eyebrow" id="length-rule">How to fill missing lengths</h3>
  {#each MISSING_LENGTH_RULES as rule (rule)}
    <label>
      <input
        type="radio"
        name="length-rule"
        checked={project.completion.missingLengths === rule}
        onchange={() => choose(rule)}
      />
      <span>{RULES[rule].name}</span>
      <span class="hint">{RULES[rule].meaning}</span>
    </label>
  {/each}
</div>

<style>
  label {
    display: grid;
    grid-template-columns: 22px 1fr;
    cursor: pointer;
  }
  input {
    grid-row: span 2;
    place-self: start;
    margin: 3px 0 0;
  }
</style>
