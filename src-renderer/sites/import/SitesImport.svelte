<script lang="ts">
  import { untrack } from 'svelte';
  import type { Opened } from '../../../src-core/api/bridge/bridge';
  import { countOf } from '../../../src-core/base/words/words';
  import { isLayerKind } from '../../../src-core/model/gridding-options';
  import type { DataKind, ImportAction } from '../../import/import-types';
  import NameMatching from '../../names/NameMatching.svelte';
  import { getWorkspace } from '../../state/workspace';
  import CoordinateSystemField from './CoordinateSystemField.svelte';
  import LayerSection from './LayerSection.svelte';
  import OccurrencesSection from './OccurrencesSection.svelte';
  import RangesSection from './RangesSection.svelte';
  import SecuringSection from './SecuringSection.svelte';
  import ShapesSection from './ShapesSection.svelte';
  import { SiteDraft } from './site-draft.svelte';
  import SiteTableSection from './SiteTableSection.svelte';

  /** The file being added. If there is none, the dialog shows how the study's own files are read. */
  let { file, kind }: { file?: Opened; kind?: DataKind } = $props();
  const { project, focus } = getWorkspace();
  const draft = untrack(() => new SiteDraft(project, kind, file && { id: file.sourceId, name: file.name }));
  const { occurrences, table, shapes } = $derived(draft);
  const resolution = $derived(draft.occurrencesJob.latest?.resolution);
  const addsOccurrences = $derived(kind === 'occurrences' || kind === 'ranges');
  const isOnShow = $derived(kind === undefined || addsOccurrences || kind === 'site-polygons');
  const read = $derived(draft.occurrencesJob.latest?.read);
  // It stays true through a choice that cannot be read.
  let wasGridded = $state(false);
  $effect(() => void (read?.gridding && (wasGridded = true)));
  const areRanges = $derived(wasGridded || (draft.ranges.given ?? read?.gridding) !== undefined);
  const hasPlainCoordinates = $derived(
    read?.options.degrees === false ||
      draft.occurrencesJob.latest?.fault?.code === 'no-crs' ||
      (table && draft.tableJob.latest?.map?.isDegrees === false),
  );
  const replaced = untrack(() => {
    const { occurrences, table, shapes, layers } = project.study.sites ?? {};
    if (isLayerKind(kind)) return layers?.[kind]?.name;
    return kind && (addsOccurrences ? occurrences : kind === 'site-table' ? table : shapes)?.name;
  });
  const carried = $derived(draft.carryJob.output);
  const edits = $derived(project.siteSettings?.edits ?? []);
  const areOtherSites = $derived.by(() => {
    const sites = read?.sites;
    return (
      sites &&
      // From cells to other cells, what was typed is carried over by place.
      !(read?.map?.grid && project.joined?.map?.grid) &&
      !project.siteSettings?.layers &&
      (sites.length !== project.siteList.length ||
        sites.some(({ name }, i) => name !== project.siteList[i].name))
    );
  });
  const LABELS: Partial<Record<DataKind, string>> = {
    occurrences: 'Add sites',
    ranges: 'Add sites',
    shapes: 'Add shapes',
    'site-polygons': 'Use as the sites',
    costs: 'Add costs',
    reserves: 'Add reserves',
    'exclude-area': 'Exclude this land',
    'study-area': 'Add study area',
    'site-table': 'Add table',
  };

  async function run(): Promise<boolean> {
    const isDone = await draft.apply();
    if (isDone && addsOccurrences && project.hasLengths) focus.show('optimal');
    return isDone;
  }

  export function action(): ImportAction {
    return { label: (kind && LABELS[kind]) ?? 'Apply', run: draft.isReady ? run : undefined };
  }
</script>

{#if occurrences === undefined && !areRanges}
  <p class="callout warning">
    This file says where sites lie or what they cost, but not which species they hold. First add a table of
    what occurs where, point records, or the ranges of species.
  </p>
{:else}
  {#if replaced}<p class="callout">This takes the place of {replaced}.</p>{/if}
  {#if carried}
    <p class="callout warning" data-testid="carried">
      {carried.message}
      {#if carried.replaced?.length}The files that named the earlier sites are no longer used.{/if}
    </p>
  {:else if edits.length > 0 && areOtherSites}
    <p class="callout warning">
      You typed a cost or a status for {countOf(edits.length, 'site')}. These go by name, and the sites are
      now others, so check them afterwards.
    </p>
  {/if}
  {#if addsOccurrences && read}<SecuringSection {draft} />{/if}
  {#if isOnShow && areRanges}
    <RangesSection {draft} />
  {:else if occurrences && (isOnShow || draft.occurrencesJob.fault)}
    <OccurrencesSection
      name={occurrences.name}
      job={draft.occurrencesJob}
      given={occurrences.options}
      onchange={(options) => (draft.occurrences = { ...occurrences, options })}
      onpolygons={draft.polygons ? undefined : (polygons) => (draft.shapes = polygons)}
    />
  {/if}
  {#if table && (isOnShow || table.id === file?.sourceId)}
    <SiteTableSection
      name={table.name}
      job={draft.tableJob}
      given={table.options}
      onchange={(options) => (draft.table = { ...table, options })}
      onremove={kind === 'site-table' ? undefined : () => (draft.table = undefined)}
    />
  {/if}
  {#if kind !== 'shapes' && (draft.crs !== undefined || (hasPlainCoordinates && (!shapes || draft.polygons)))}
    <CoordinateSystemField
      label="Coordinate system"
      value={draft.crs}
      isInFile={draft.crs === undefined && read?.map?.projection !== undefined}
      onchange={(crs) => (draft.crs = crs)}
    />
  {/if}
  {#if shapes && (isOnShow || kind === 'shapes')}
    <ShapesSection
      name={shapes.name}
      job={draft.shapesJob}
      onchange={(options) => (draft.shapes = { ...shapes, options })}
      onremove={kind === 'shapes' || kind === 'site-polygons' ? undefined : () => (draft.shapes = undefined)}
      ontable={table ? undefined : () => (draft.table = { id: shapes.id, name: shapes.name })}
    />
  {/if}
  {#each draft.layers as layer (layer.kind)}
    {#if layer.name !== undefined && (isOnShow || kind === layer.kind || layer.job.fault)}
      <LayerSection {layer} name={layer.name} mayRemove={kind !== layer.kind} />
    {/if}
  {/each}
  {#if isOnShow && resolution}
    <div class="names stack">
      <NameMatching
        mayShare
        {resolution}
        tips={project.loaded.tips}
        settings={draft.names ?? {}}
        onchange={(names) => (draft.names = names)}
      />
      {#if resolution.matches.size === 0}
        <p class="hint">
          If the network uses other names or codes, first add a table of names, with a column for each.
        </p>
      {:else if resolution.unmatchedTips.length > 0 && !project.study.tables?.length}
        <label class="row">
          <input type="checkbox" bind:checked={draft.onlyListed} />
          Study only the species that occur in these sites
        </label>
      {/if}
    </div>
  {/if}
{/if}

<style>
  .names {
    padding-top: 12px;
    border-top: 1px solid var(--border);
  }
</style>
