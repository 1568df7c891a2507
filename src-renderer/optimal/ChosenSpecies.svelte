<script lang="ts">
  import type { Replacement } from '../../src-core/explore/replacements';
  import { formatNumber, formatShare, shareOf } from '../../src-core/format/numbers';
  import Bar from '../parts/Bar.svelte';
  import { getWorkspace } from '../state/workspace';
  import { VERDICT_NAMES } from './verdicts';
  import WithoutIt from './WithoutIt.svelte';

  interface Props {
    species: number;
    adds?: number;
    /** The most that any chosen species adds. */
    most: number;
    replacement: Replacement | undefined;
  }

  let { species: one, adds, most, replacement }: Props = $props();
  const { results, species, focus } = getWorkspace();
  const isOpen = $derived(focus.selected.length === 1 && focus.selected[0] === one);
</script>

<button class="item" aria-expanded={isOpen} onclick={() => focus.select(isOpen ? [] : [one])}>
  <span class="row">
    <span class="name grow clipped" data-testid="chosen-name" title={species.names[one]}>
      {species.names[one]}
    </span>
    {#if replacement}
      <span class="tag" class:good={replacement.verdict === 'irreplaceable'}>
        {VERDICT_NAMES[replacement.verdict]}
      </span>
    {/if}
  </span>
  {#if adds !== undefined && results.shown}
    <span class="row" title="Adds {formatNumber(adds)}">
      <Bar share={adds / most} />
      <span class="adds hint number">
        +{formatShare(shareOf(adds, results.shown.total)).replace('under ', '<')}
      </span>
    </span>
  {/if}
</button>
{#if isOpen}<WithoutIt species={one} known={replacement} />{/if}

<style>
  .name {
    font-weight: 500;
  }
  .adds {
    width: 50px;
    text-align: right;
  }
</style>
