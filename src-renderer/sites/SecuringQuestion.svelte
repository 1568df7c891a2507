<script lang="ts">
  import { readCell } from '../../src-core/input/species/cells';
  import {
    asksForRange,
    isShareOfRange,
    USUAL_SHARE,
    type RangeTarget,
  } from '../../src-core/model/range-target';
  import { refuseTyped } from '../components/typed-field';
  import ValueField from '../components/ValueField.svelte';

  interface Props {
    /** The target of a species that has none of its own. Without one, one site secures it. */
    target: RangeTarget | undefined;
    /** Whether ranges are measured in amounts, and not in sites. */
    hasAmounts: boolean;
    /** Leaves out the advice, for a narrow panel. */
    isBrief?: boolean;
    onchange: (target: RangeTarget | undefined) => void;
  }

  const USUAL_AMOUNT = '3';

  let { target, hasAmounts, isBrief = false, onchange }: Props = $props();
  const group = $props.id();
  const share = $derived(asksForRange(target) && isShareOfRange(target) ? target : undefined);
  const amount = $derived(asksForRange(target) && !isShareOfRange(target) ? target : undefined);
  const amountName = $derived(hasAmounts ? 'An amount' : 'A number of sites');

  function commit(text: string): void {
    const typed = readCell('target', text);
    if (asksForRange(typed)) return onchange(typed);
    refuseTyped(text, 'Give a number above 0, or choose "One site".', 'a target');
  }
</script>

{#snippet radio(name: string, isChecked: boolean, value: RangeTarget | undefined)}
  <label class="row">
    <input type="radio" name={group} checked={isChecked} onchange={() => onchange(value)} />
    {name}
  </label>
{/snippet}

{#snippet advice(text: string)}
  {#if !isBrief}<span class="hint">{text}</span>{/if}
{/snippet}

<fieldset class:isBrief>
  <legend><strong>What secures a species?</strong></legend>
  <div class="options">
    {@render radio('One site', !asksForRange(target), undefined)}
    <span></span>
    {@render advice('Right for a collecting trip or a seed bank.')}

    {@render radio(amountName, amount !== undefined, USUAL_AMOUNT)}
    <ValueField
      label={hasAmounts ? 'Amount for each species' : 'Sites for each species'}
      value={amount ?? ''}
      placeholder={USUAL_AMOUNT}
      oncommit={commit}
    />
    {@render advice('Guards against the loss of one population.')}

    {@render radio('A share of its range', share !== undefined, USUAL_SHARE)}
    <ValueField
      label="Share of each range"
      value={share ?? ''}
      placeholder={USUAL_SHARE}
      oncommit={(text) => commit(text.endsWith('%') ? text : `${text}%`)}
    />
    {@render advice('Usual for a network of reserves, and for the cells of a grid.')}
  </div>
</fieldset>

<style>
  fieldset {
    min-width: 0;
    border: 0;
  }
  legend {
    padding: 0 0 4px;
  }
  .options {
    display: grid;
    grid-template-columns: auto 64px 1fr;
    gap: 3px 12px;
    align-items: center;
  }
  .isBrief .options {
    grid-template-columns: 1fr 56px;
    column-gap: 4px;
  }
  label {
    min-height: 28px;
  }
</style>
