<script lang="ts">
  import { shareOfTarget } from '../../src-core/analyse/answer/secured';
  import type { DrawnAnswer } from '../../src-core/api/jobs/outputs';
  import {
    describeHeld,
    describeMissed,
    describeMissedGained,
    describeUnmet,
    ORDER_OF_UNMET,
    showHeldShare,
  } from '../../src-core/output/wording/targets';
  import Bar from '../components/Bar.svelte';
  import CategoryMark from '../components/CategoryMark.svelte';
  import LongList from '../components/LongList.svelte';
  import Name from '../components/Name.svelte';
  import { getWorkspace } from '../state/workspace';

  const FIRST_SHOWN = 6;

  let { answer }: { answer: DrawnAnswer } = $props();
  const { species, focus } = getWorkspace();
  const { unmet = [], reserves } = $derived(answer);
  const held = $derived(new Set(answer.protectedSpecies));
</script>

{#snippet name(one: number)}
  {@const { category } = species.traits(one)}
  {#if category}<CategoryMark {category} />{/if}
  <span class="grow clipped"><Name label={species.names[one]} /></span>
{/snippet}

{#if unmet.length > 0}
  <details>
    <summary>{describeUnmet(unmet)}</summary>
    <p class="hint">{ORDER_OF_UNMET} Choose one to see its sites.</p>
    <LongList label="Species short of their targets" items={unmet} page={FIRST_SHOWN}>
      {#snippet item(one)}
        <button class="item" title={describeHeld(one)} onclick={() => focus.select([one.species])}>
          <span class="row">
            {@render name(one.species)}
            <span class="bar"><Bar share={shareOfTarget(one)} /></span>
            <span class="share hint number">{showHeldShare(one)} held</span>
          </span>
        </button>
      {/snippet}
    </LongList>
  </details>
{/if}
{#if reserves && reserves.missed.length > 0}
  <details>
    <summary>{describeMissed(reserves)}</summary>
    <p class="hint">{describeMissedGained(answer, reserves)}</p>
    <LongList label="Species in no reserve" items={reserves.missed} page={FIRST_SHOWN}>
      {#snippet item(one)}
        <button class="item" onclick={() => focus.select([one])}>
          <span class="row">
            {@render name(one)}
            <span class="tag" class:good={held.has(one)}>
              {held.has(one) ? 'Gained' : 'Still missed'}
            </span>
          </span>
        </button>
      {/snippet}
    </LongList>
  </details>
{/if}

<style>
  p {
    margin: 4px 0;
  }
  .item {
    padding-block: 3px;
  }
  .bar {
    width: 40px;
  }
  .share {
    min-width: 68px;
    text-align: right;
  }
</style>
