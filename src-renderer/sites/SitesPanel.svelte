<script lang="ts">
  import { toNumber } from '../../src-core/base/arithmetic/numeral';
  import { columnFormat, formatAmount, formatCount, formatNumber } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { readCell } from '../../src-core/input/species/cells';
  import type { SiteEdit } from '../../src-core/model/site-settings';
  import JobFault from '../components/JobFault.svelte';
  import LongTable from '../components/LongTable.svelte';
  import { matcher } from '../components/search';
  import { sortRows, type Heading, type Sort } from '../components/table-columns';
  import ValueField from '../components/ValueField.svelte';
  import { app } from '../state/app.svelte';
  import { getWorkspace } from '../state/workspace';

  const { results, species, sites, focus } = getWorkspace();
  let query = $state('');
  let sort = $state<Sort>();
  const scores = $derived(sites.scores.latest);
  const chosen = $derived(new Set(results.chosenSites));
  const mine = $derived(new Set(sites.mine));
  const formats = $derived(
    scores && {
      diversity: columnFormat([...scores.diversity]),
      endemism: columnFormat([...scores.endemism]),
    },
  );
  const richnessOf = (site: number): number => scores?.richness[site] ?? sites.speciesIn(site).length;

  const COLUMNS: readonly Heading[] = [
    {
      key: 'mine',
      heading: 'Mine',
      width: 46,
      isText: true,
      meaning: 'In my selection',
      value: (site) => (mine.has(site) ? 0 : 1),
    },
    {
      key: 'name',
      heading: 'Site',
      isText: true,
      meaning: 'The chosen ones are marked',
      value: (site) => sites.names[site],
    },
    {
      key: 'cost',
      heading: 'Cost',
      width: 76,
      meaning: 'Of the whole site',
      value: (site) => (sites.list[site].cost === undefined ? undefined : toNumber(sites.costOf(site))),
    },
    {
      key: 'status',
      heading: 'Status',
      width: 84,
      isText: true,
      meaning: 'Keep an existing reserve, or exclude a site that cannot be had',
      value: (site) => sites.list[site].status,
    },
    {
      key: 'richness',
      heading: 'Species',
      width: 58,
      isLargestFirst: true,
      meaning: 'How many it holds or, with chances, is expected to',
      value: richnessOf,
    },
    {
      key: 'diversity',
      heading: 'Diversity',
      width: 68,
      isLargestFirst: true,
      meaning: 'Of its species',
      value: (site) => scores?.diversity[site],
    },
    {
      key: 'endemism',
      heading: 'Endemism',
      width: 82,
      isLargestFirst: true,
      meaning: 'Phylogenetic endemism: each branch is shared among the sites that hold it',
      value: (site) => scores?.endemism[site],
    },
  ];

  const sorted = $derived(
    sortRows(
      sites.names.length,
      COLUMNS.find(({ key }) => key === sort?.key),
      sort?.descending,
    ),
  );
  // Selected species narrow the table to their sites, as they do the map.
  const holders = $derived(focus.selected.length > 0 ? new Set(sites.holding(focus.selected)) : undefined);
  const order = $derived.by(() => {
    const [matches, { names }] = [matcher(query), sites];
    return sorted.filter((site) => holders?.has(site) !== false && matches(names[site]));
  });
</script>

<div class="tools stack">
  <div class="row">
    <input type="search" aria-label="Search the sites" placeholder="Search sites" bind:value={query} />
    <span class="hint grow clipped" data-testid="site-count">
      {order.length < sorted.length ? `${formatCount(order.length)} of ` : ''}{countOf(sorted.length, 'site')}
      {#if holders}hold {focus.selected.length === 1
          ? species.displayNamesOf(focus.selected)[0]
          : 'these species'}{/if}
    </span>
    <button
      class="button small"
      title="Change how the files are read, or remove them"
      onclick={() => (app.dialog = 'site-files')}
    >
      Files…
    </button>
  </div>
  <JobFault job={sites.scores} />
</div>
<LongTable
  label="Sites"
  empty="No site fits."
  {order}
  columns={COLUMNS}
  bind:sort
  names={sites.names}
  {chosen}
  {mine}
  selected={focus.selectedSites}
  onselect={(some) => focus.selectSites(some)}
  onmine={(site) => sites.toggleMine([site])}
>
  {#snippet name(site)}{sites.names[site]}{/snippet}
  {#snippet cells(site)}
    {@const { name, cost, status } = sites.list[site]}
    <td>
      <ValueField
        label="Cost of {name}"
        value={cost === undefined ? '' : formatAmount(cost)}
        brief={cost === undefined ? '' : formatNumber(toNumber(cost), 6)}
        placeholder={sites.hasCosts ? 'none' : '1'}
        oncommit={(text) => sites.edit([site], { cost: readCell('cost', text) })}
      />
    </td>
    <td class="status">
      <select
        class={status}
        aria-label="Status of {name}"
        value={status ?? 'free'}
        onchange={({ currentTarget }) =>
          sites.edit([site], { status: currentTarget.value as SiteEdit['status'] })}
      >
        <option value="free">Allowed</option>
        <option value="keep">Keep</option>
        <option value="exclude">Exclude</option>
      </select>
    </td>
    <td class="score number">{formatNumber(richnessOf(site), 3)}</td>
    {#each ['diversity', 'endemism'] as const as key (key)}
      <td class="score number clipped">{scores && formats?.[key](scores[key][site])}</td>
    {/each}
  {/snippet}
</LongTable>

<style>
  .tools {
    padding: 10px 12px 8px 16px;
  }
  input {
    width: 28%;
  }
  td.status {
    padding-left: 10px;
  }
  td.status > select {
    padding: 0;
    color: var(--text-muted);
  }
  td.status > :is(.keep, .exclude) {
    color: var(--text);
    font-weight: 600;
  }
</style>
