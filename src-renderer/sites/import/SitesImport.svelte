<script lang="ts">
  import { untrack } from 'svelte';
  import type { Opened } from '../../../src-core/api/bridge/bridge';
  import { countOf } from '../../../src-core/base/words/words';
  import type { DataKind, ImportAction } from '../../import/import-types';
  import NameMatching from '../../names/NameMatching.svelte';
  import { getWorkspace } from '../../state/workspace';
  import CoordinateSystemField from './CoordinateSystemField.svelte';
  import OccurrencesSection from './OccurrencesSection.svelte';
  import ShapesSection from './ShapesSection.svelte';
  import { SiteDraft } from './site-draft.svelte';
  import SiteTableSection from './SiteTableSection.svelte';

  /** With no file, it shows how those of the study are read. */
  let { file, kind }: { file?: Opened; kind?: DataKind } = $props();
  const { project, focus } = getWorkspace();
  const draft = untrack(() => new SiteDraft(project, kind, file && { id: file.sourceId, name: file.name }));
  const { occurrences, table, shapes } = $derived(draft);
  const resolution = $derived(draft.occurrencesJob.latest?.resolution);
  const isOnShow = $derived(kind === undefined || kind === 'occurrences');
  const hasPlainCoordinates = $derived(
    [draft.occurrencesJob.latest?.read, table && draft.tableJob.latest].some(
      (file) => file?.map?.isDegrees === false,
    ),
  );
  const replaced = untrack(() => {
    const { occurrences, table, shapes } = project.study.sites ?? {};
    return kind && (kind === 'occurrences' ? occurrences : kind === 'shapes' ? shapes : table)?.name;
  });
  const edits = $derived(project.siteSettings?.edits ?? []);
  const areOtherSites = $derived.by(() => {
    const sites = draft.occurrencesJob.latest?.read?.sites;
    return (
      sites &&
      (sites.length !== project.siteList.length ||
        sites.some(({ name }, i) => name !== project.siteList[i].name))
    );
  });
  const LABELS: Partial<Record<DataKind, string>> = {
    occurrences: 'Add sites',
    shapes: 'Add shapes',
    'site-table': 'Add table',
  };

  async function run(): Promise<boolean> {
    const isDone = await draft.apply();
    if (isDone && kind === 'occurrences' && project.hasLengths) focus.show('optimal');
    return isDone;
  }

  export function action(): ImportAction {
    return { label: (kind && LABELS[kind]) ?? 'Apply', run: draft.settings && run };
  }
</script>

{#if occurrences === undefined}
  <p class="callout warning">
    This file says where sites lie or what they cost, but not which species they hold. First add a table of
    what occurs where, or point records.
  </p>
{:else}
  {#if replaced}<p class="callout">This takes the place of {replaced}.</p>{/if}
  {#if edits.length > 0 && areOtherSites}
    <p class="callout warning">
      You typed a cost or a status for {countOf(edits.length, 'site')}. These go by name, and the sites are
      now others, so check them afterwards.
    </p>
  {/if}
  {#if isOnShow || draft.occurrencesJob.fault}
    <OccurrencesSection
      name={occurrences.name}
      job={draft.occurrencesJob}
      given={occurrences.options}
      onchange={(options) => (draft.occurrences = { ...occurrences, options })}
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
  {#if kind !== 'shapes' && (draft.crs !== undefined || (hasPlainCoordinates && !shapes))}
    <CoordinateSystemField
      label="Coordinate system"
      value={draft.crs}
      onchange={(crs) => (draft.crs = crs)}
    />
  {/if}
  {#if shapes && (isOnShow || kind === 'shapes')}
    <ShapesSection
      name={shapes.name}
      job={draft.shapesJob}
      onchange={(options) => (draft.shapes = { ...shapes, options })}
      onremove={kind === 'shapes' ? undefined : () => (draft.shapes = undefined)}
      ontable={table ? undefined : () => (draft.table = { id: shapes.id, name: shapes.name })}
    />
  {/if}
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
