<script lang="ts">
  import { toNumber } from '../../src-core/base/arithmetic/numeral';
  import { formatNumber } from '../../src-core/base/words/numbers';
  import { readCell } from '../../src-core/input/species/cells';
  import { DEFAULT_SECURITY, isSecurity } from '../../src-core/model/range-target';
  import { refuseTyped } from '../components/typed-field';
  import ValueField from '../components/ValueField.svelte';
  import SecuringQuestion from '../sites/SecuringQuestion.svelte';
  import { getWorkspace } from '../state/workspace';

  const { project, sites, focus } = getWorkspace();
  const rangeTarget = $derived(project.siteSettings?.rangeTarget);
  const security = $derived(project.siteSettings?.security ?? DEFAULT_SECURITY);

  function setSecurity(text: string): void {
    const chance = readCell('survival', text);
    if (chance === undefined || isSecurity(chance)) return sites.change({ security: chance });
    refuseTyped(text, 'Give a chance above 0 and below 100%, such as 80%.', 'the chance at a target');
  }
</script>

<SecuringQuestion
  isBrief
  target={rangeTarget}
  hasAmounts={sites.hasAmounts}
  onchange={(rangeTarget) => sites.change({ rangeTarget })}
/>
{#if sites.hasTargets}
  <div class="row" title="The chance that a species is protected when just its target is held">
    <span class="grow">Chance at the target</span>
    <div class="field">
      <ValueField
        label="Chance of protection at the target"
        value="{formatNumber(100 * toNumber(security), 6)}%"
        oncommit={setSecurity}
      />
    </div>
  </div>
{/if}
<button class="link" onclick={() => focus.show('species')}>Give a species its own target</button>

<style>
  .field {
    width: 56px;
  }
</style>
