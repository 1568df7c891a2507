<script lang="ts">
  import type { Replacement } from '../../src-core/analyse/replacements';
  import { formatNumber, shareOf } from '../../src-core/base/words/numbers';
  import { showFullScore } from '../../src-core/output/wording/scores';
  import Bar from '../components/Bar.svelte';
  import CategoryMark from '../components/CategoryMark.svelte';
  import SpeciesName from '../components/SpeciesName.svelte';
  import { getWorkspace } from '../state/workspace';
  import { VERDICT_NAMES } from './verdicts';
  import WithoutIt from './WithoutIt.svelte';

  interface Props {
    species: number;
    adds?: number;
    /** The most that any chosen species adds. */
    most: number;
    replacement: Replacement | undefined;
    /** The Red List tables under which no best set holds it. */
    droppedBy?: readonly string[];
  }

  let { species: one, adds, most, replacement, droppedBy = [] }: Props = $props();
  const { project, results, species, focus } = getWorkspace();
  const { category } = $derived(species.traits(one));
  const tables = $derived(droppedBy.map((table) => table.toUpperCase()).join(' or '));
  const isOpen = $derived(focus.selected.length === 1 && focus.selected[0] === one);

  /** In a large network every species adds a tiny share, which then keeps two digits. */
  function percent(part: number, whole: number): string {
    const share = 100 * shareOf(part, whole);
    return `${share >= 0.1 ? share.toFixed(1) : formatNumber(share, 2)}%`;
  }
</script>

<button class="item" aria-expanded={isOpen} onclick={() => focus.select(isOpen ? [] : [one])}>
  <span class="row">
    {#if category}<CategoryMark {category} />{/if}
    <span class="name grow clipped" data-testid="chosen-name" title={species.names[one]}>
      <SpeciesName label={species.names[one]} />
    </span>
    {#if replacement}
      <span class="tag" class:good={replacement.verdict === 'irreplaceable'}>
        {VERDICT_NAMES[replacement.verdict]}
      </span>
    {/if}
  </span>
  {#if adds !== undefined && results.displayedSet}
    <span class="row" title="Adds {showFullScore(adds, project.unit)}">
      <Bar share={adds / most} />
      <span class="adds hint number">
        +{percent(adds, results.averted?.expectedLoss ?? results.displayedSet.total)}
      </span>
    </span>
  {/if}
  {#if tables}<span class="dropped">Not chosen under {tables}</span>{/if}
</button>
{#if isOpen}<WithoutIt species={one} known={replacement} />{/if}

<style>
  .name {
    font-weight: 500;
  }
  .dropped {
    color: var(--warning);
    font-size: 11.5px;
  }
  .adds {
    min-width: 50px;
    margin-top: 2px;
    text-align: right;
  }
</style>
