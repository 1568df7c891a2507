<script lang="ts">
  import { leadingWhole, type DiversityScale } from '../../src-core/analyse/scale';
  import { formatAmount } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { showPart } from '../../src-core/output/wording/answer';
  import { showScore } from '../../src-core/output/wording/scores';
  import { describeElsewhere } from '../../src-core/output/wording/targets';
  import LongList from '../components/LongList.svelte';
  import Name from '../components/Name.svelte';
  import { getWorkspace } from '../state/workspace';

  let {
    site,
    adds,
    onlyHere,
    scale,
  }: { site: number; adds: number; onlyHere: readonly number[]; scale: DiversityScale } = $props();
  const { project, results, species, sites, focus } = getWorkspace();
  const { cost } = $derived(sites.list[site]);
</script>

<p>
  It {sites.hasChances ? 'may hold' : 'holds'}
  {countOf(sites.speciesIn(site).length, 'species')}{cost === undefined
    ? ''
    : `, costs ${formatAmount(cost)}`}
  and adds {showScore(adds, { total: leadingWhole(scale), unit: project.unit })} ({showPart(scale, adds)}).
</p>
<div>
  {#if onlyHere.length === 0}
    None of its species depends on it alone.
  {:else}
    <strong>
      {countOf(onlyHere.length, 'species is', 'species are')} in {describeElsewhere(
        results.displayedAnswer ?? {},
      )}:
    </strong>
    <LongList label="Species that only it protects" items={onlyHere} page={4}>
      {#snippet item(one)}
        <button class="clipped" title="Show its sites" onclick={() => focus.select([one])}>
          <Name label={species.names[one]} />
        </button>
      {/snippet}
    </LongList>
  {/if}
</div>

<style>
  button {
    display: block;
    max-width: 100%;
    padding-inline: 10px 2px;
  }
  button:hover {
    color: var(--accent);
    text-decoration: underline;
  }
</style>
