<script lang="ts">
  import { columnFormat, formatCount, formatNumber } from '../../src-core/base/words/numbers';
  import { SITE_FIELD_KEYS, SITE_FIELDS, type SiteField } from '../../src-core/model/site-fields';
  import JobFault from '../components/JobFault.svelte';
  import CandidateTable from '../species/CandidateTable.svelte';
  import { fieldColumn, type TableColumn } from '../species/columns';
  import { app } from '../state/app.svelte';
  import { getWorkspace } from '../state/workspace';
  import SiteCell from './SiteCell.svelte';

  const SCORES = [
    {
      key: 'richness',
      heading: 'Species',
      width: 58,
      meaning: 'How many it holds or, with chances, is expected to',
    },
    { key: 'diversity', heading: 'Diversity', width: 68, meaning: 'The diversity of its species' },
    {
      key: 'endemism',
      heading: 'Endemism',
      width: 82,
      meaning: 'Phylogenetic endemism: each branch is shared among the sites that hold it',
    },
  ] as const;

  const { project, results, species, sites, focus } = getWorkspace();
  const chosen = $derived(new Set(results.chosenSites));

  function scoreColumn(heading: (typeof SCORES)[number]): TableColumn<never> {
    const isRichness = heading.key === 'richness';
    // The number of species is known before the scores come, and without lengths.
    const values =
      sites.scores.latest?.[heading.key] ??
      (isRichness ? sites.names.map((_, site) => sites.speciesIn(site).length) : undefined);
    const format = isRichness ? (count: number) => formatNumber(count, 3) : columnFormat([...(values ?? [])]);
    return {
      ...heading,
      isLargestFirst: true,
      value: (site) => values?.[site],
      text: (site) => (values ? format(values[site]) : ''),
    };
  }

  const rankOf = (site: number): number | undefined => sites.ranks.latest?.rank[site];
  const RANK: TableColumn<never> = {
    key: 'rank',
    heading: 'Rank',
    width: 52,
    meaning: 'Its priority: the order of taking, again and again, the site that adds most for its cost',
    value: rankOf,
    text: (site) => (rankOf(site) === undefined ? '' : formatCount(rankOf(site) ?? 0)),
  };

  const columns: TableColumn<SiteField>[] = $derived([
    ...(project.choosesSites ? [RANK] : []),
    ...SITE_FIELD_KEYS.map((field) =>
      fieldColumn(field, SITE_FIELDS[field], (site) => sites.list[site][field]),
    ),
    ...SCORES.map(scoreColumn),
  ]);

  // Selected species narrow the table to their sites, as they do the map.
  const only = $derived.by(() => {
    const { selected } = focus;
    if (selected.length === 0) return undefined;
    const names = selected.length === 1 ? species.displayNamesOf(selected)[0] : 'these species';
    return { rows: new Set(sites.holding(selected)), reason: `hold ${names}` };
  });
</script>

<CandidateTable list={sites} {columns} {chosen} {only}>
  {#snippet buttons()}
    <button
      class="button small"
      title="Say which sites are already protected"
      onclick={() => (app.dialog = 'reserves')}
    >
      Reserves…
    </button>
  {/snippet}
  {#snippet belowTools()}<JobFault job={sites.scores} />{/snippet}
  {#snippet editor(site, field)}<SiteCell {site} {field} />{/snippet}
</CandidateTable>
