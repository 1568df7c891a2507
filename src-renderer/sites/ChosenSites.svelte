<script lang="ts">
  import type { SiteContribution } from '../../src-core/analyse/sites/chosen-sites';
  import { toNumber } from '../../src-core/base/arithmetic/numeral';
  import { formatCount, formatNumber } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import LongList from '../components/LongList.svelte';
  import CopyNames from '../optimal/CopyNames.svelte';
  import { getWorkspace } from '../state/workspace';
  import ChosenSite from './ChosenSite.svelte';

  /** More reserves than this would bury the sites that were chosen. */
  const MOST_KEPT_LISTED = 3;

  const { project, results, species, sites, focus } = getWorkspace();
  const { siteReplacements: job } = results;
  const answer = $derived(results.displayedSet?.isComparable ? results.displayedAnswer : undefined);
  const all: readonly (Partial<SiteContribution> & { site: number; number: number })[] = $derived(
    results.chosenSites.map((site, i) => ({ ...answer?.siteContributions?.[i], site, number: i + 1 })),
  );
  const isKept = ({ site }: { site: number }): boolean => sites.list[site].status === 'keep';
  const keptCount = $derived(all.filter(isKept).length);

  const whole = $derived((results.displayedSet?.total ?? 0) - (answer?.averted ? answer.unprotected : 0));
  const checked = $derived(job.latest?.rows ?? []);
  const replacementOf = $derived(new Map(checked.map((row) => [row.site, row])));
  let showsKept = $state(false);
  const isFolded = $derived(keptCount > MOST_KEPT_LISTED && !showsKept);
  const rows = $derived(isFolded ? all.filter((row) => !isKept(row)) : all);
  const most = $derived(rows.reduce((most, { adds = 0 }) => Math.max(most, adds), 0));
  const selectedRow = $derived(rows.findIndex(({ site }) => site === focus.selectedSites[0]));
</script>

<div>
  <div class="row">
    <h2 class="grow">
      {countOf(all.length, 'site')}{answer &&
      sites.hasCosts &&
      !(project.costGap && project.spend === 'count')
        ? `, costing ${formatNumber(toNumber(answer.price), 8)}`
        : ''}
    </h2>
    <CopyNames names={sites.namesOf(results.chosenSites)} />
  </div>
  <p class="hint" data-testid="protected">
    {all.length === 1 ? 'It' : 'They'}
    {sites.hasChances ? 'may hold' : all.length === 1 ? 'holds' : 'hold'}
    {formatCount(results.chosenSpecies.length)} of the {countOf(species.names.length, 'species')}.
    {#if keptCount > 0}{countOf(keptCount, 'site')} must be kept, and {keptCount === 1 ? 'counts' : 'count'} towards
      the budget.{/if}
    {#if keptCount > MOST_KEPT_LISTED}<button
        class="link"
        aria-expanded={showsKept}
        onclick={() => (showsKept = !showsKept)}
      >
        {showsKept ? 'Hide them' : 'List them'}
      </button>{/if}
  </p>
</div>
<LongList label="Chosen sites" items={rows} atLeast={selectedRow + 1}>
  {#snippet item(row)}<ChosenSite
      {...row}
      {most}
      {whole}
      replacement={replacementOf.get(row.site)}
    />{/snippet}
</LongList>
{#if job.state === 'running'}
  <Busy
    text="Looking for substitutes…"
    done={checked.filter(({ status }) => status === 'proved').length / all.length}
  />
{/if}
<JobFault {job} />
{#if answer}
  <p class="hint">
    Each bar is the share of {answer.averted
      ? 'the expected loss that a site averts, after'
      : 'all diversity that a site adds to'} those above it. The numbers are not an order of purchase: a larger
    budget may drop a site that a smaller one chose.
  </p>
{/if}
{#each results.displayedAnswer?.solution.notices ?? [] as { message } (message)}<p class="callout warning">
    {message}
  </p>{/each}

<style>
  h2 {
    font-size: 15px;
  }
</style>
