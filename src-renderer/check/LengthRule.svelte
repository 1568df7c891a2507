<script lang="ts">
  import type { MissingLengthRule } from '../../src-core/model/completion';
  import { getWorkspace } from '../state/workspace';

  const RULES: Record<MissingLengthRule, { name: string; meaning: string }> = {
    extend: {
      name: 'Extend the tips',
      meaning: 'Tips reach the depth of the deepest node, by their longest path; other gaps count 0.',
    },
    zero: { name: 'Count each as 0', meaning: 'Only the known branches count, so close relatives tie.' },
    one: { name: 'Count each as 1', meaning: 'Sensible only if the known lengths are of about that size.' },
  };

  const { project } = getWorkspace();
  const { missingLengths } = $derived(project.completion);
  let showsOthers = $derived(missingLengths === 'zero' || missingLengths === 'one');

  function choose(missingLengths: MissingLengthRule): void {
    project.change(({ completion }) => ({ completion: { ...completion, missingLengths } }));
  }
</script>

{#snippet option(rule: MissingLengthRule)}
  <label>
    <input type="radio" name="length-rule" checked={missingLengths === rule} onchange={() => choose(rule)} />
    <span class="row">
      {RULES[rule].name}
      {#if rule === 'extend'}<span class="tag good">Recommended</span>{/if}
    </span>
    <span class="hint">{RULES[rule].meaning}</span>
  </label>
{/snippet}

<div class="stack" role="radiogroup" aria-labelledby="length-rule">
  <h3 class="eyebrow" id="length-rule">With no gene trees, fill the gaps by a rule</h3>
  {@render option('extend')}
  <details bind:open={showsOthers}>
    <summary class="hint">Other rules</summary>
    <div class="others stack">
      {@render option('zero')}
      {@render option('one')}
      <p class="hint">On a SNaQ network, these two can choose no better than chance.</p>
    </div>
  </details>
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
  .others {
    margin-top: 8px;
  }
</style>
