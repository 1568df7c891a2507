<script lang="ts">
  import { toNumber } from '../../src-core/base/arithmetic/numeral';
  import { columnFormat, formatCount, formatNumber } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { SITE_FIELD_KEYS, SITE_FIELDS } from '../../src-core/model/site-fields';
  import JobFault from '../components/JobFault.svelte';
  import LongTable from '../components/LongTable.svelte';
  import { matcher } from '../components/search';
  import { sortRows, type Heading, type Sort } from '../components/table-columns';
  import { app } from '../state/app.svelte';
  import { getWorkspace } from '../state/workspace';
  import SiteCell from './SiteCell.svelte';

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
    ...SITE_FIELD_KEYS.map((field): Heading => {
      const { heading, meaning, width, kind } = SITE_FIELDS[field];
      const isText = kind === 'word';
      const value = (site: number): string | number | undefined => {
        const given = sites.list[site][field];
        return given === undefined || isText ? given : toNumber(given);
      };
      return { key: field, heading, meaning, width, isText, value };
    }),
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
      meaning: 'The diversity of its species',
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
    const matches = matcher(query);
    const { names } = sites;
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
    {#each SITE_FIELD_KEYS as field (field)}<SiteCell {site} {field} />{/each}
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
</style>
