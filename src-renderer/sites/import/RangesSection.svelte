<script lang="ts">
  import type { GriddingOptions } from '../../../src-core/model/gridding-options';
  import { describeSitesRead } from '../../../src-core/model/reading-assumptions';
  import FaultText from '../../components/FaultText.svelte';
  import JobFault from '../../components/JobFault.svelte';
  import { refuseTyped } from '../../components/typed-field';
  import Choice from '../../import/Choice.svelte';
  import LabelledField from '../../import/LabelledField.svelte';
  import Amount from './Amount.svelte';
  import CellChoices from './CellChoices.svelte';
  import CoordinateSystemField from './CoordinateSystemField.svelte';
  import FileSection from './FileSection.svelte';
  import Findings from './Findings.svelte';
  import { originalOf } from './gridded-files';
  import GriddingState from './GriddingState.svelte';
  import MarkedRecords from './MarkedRecords.svelte';
  import OwnPolygons from './OwnPolygons.svelte';
  import PresenceChoice from './PresenceChoice.svelte';
  import type { SiteDraft } from './site-draft.svelte';

  let { draft }: { draft: SiteDraft } = $props();
  const { ranges, occurrences, occurrencesJob: job } = $derived(draft);
  const original = $derived(ranges.given ?? originalOf(occurrences));
  const name = $derived((original ?? occurrences)?.name ?? '');
  // The controls stay on show while the files are read again, and after a choice that cannot be read.
  let last = $state.raw<typeof job.output>();
  $effect(() => void (job.output?.read && (last = job.output)));
  const gridding = $derived(last?.read?.gridding);
  const options = $derived({ ...gridding?.options, ...(ranges.isSettled ? {} : ranges.given?.options) });
  const isFailed = $derived((ranges.job.fault ?? job.output?.fault) !== undefined);
  const read = $derived(isFailed ? undefined : last?.read);
  /** What the files are, or seem to be from why they could not be read. */
  const kind = $derived(
    gridding?.kind ?? (ranges.job.fault?.code === 'too-many-cells' ? 'rasters' : undefined),
  );

  function set(change: GriddingOptions): void {
    ranges.given = original && { ...original, options: { ...options, ...change } };
  }

  function setNoData(text: string): void {
    if (Number.isFinite(Number(text))) return set({ noData: text === '' ? undefined : Number(text) });
    refuseTyped(text, 'Give a number, such as 255.');
  }
</script>

<FileSection
  title="What occurs where"
  {name}
  {job}
  summary={read && describeSitesRead(read, last?.resolution?.matches.size ?? 0).message}
  map={read?.map}
  values={read?.richness}
  keyTitle="Species"
>
  {#snippet controls()}
    {#if original && !draft.polygons && kind === 'rasters'}
      <Amount
        label="Merge cells, a side"
        value={options.mergeCells === 'fit' ? undefined : options.mergeCells}
        onchange={(count) => set({ mergeCells: Math.max(1, Math.round(count)) })}
      />
    {:else if original && !draft.polygons && kind === 'polygons'}
      <CellChoices
        grid={options.grid}
        gridUnit={options.gridUnit}
        isDegrees={options.gridUnit ? undefined : read?.map?.isDegrees}
        onchange={(size) => set({ ...size, inOwnUnits: size.gridUnit === undefined })}
      />
    {/if}
    {#if gridding && occurrences}
      <PresenceChoice
        presence={occurrences.options?.presence ?? 'any'}
        onchange={(presence) => (draft.occurrences = { ...occurrences, options: { presence } })}
      />
    {/if}
    {#if original && kind === 'rasters'}
      <LabelledField
        label="No data is also"
        width={96}
        value={String(options.noData ?? '')}
        oncommit={setNoData}
      />
    {:else if original && gridding?.properties && gridding.properties.length > 1}
      <Choice
        label="Species from"
        value={options.speciesProperty}
        options={[
          [undefined, 'Whatever fits best'],
          ...gridding.properties.map((key) => [key, key] as const),
        ]}
        onchange={(speciesProperty) => set({ speciesProperty })}
      />
    {/if}
  {/snippet}
  {#if read?.gridding}<p class="hint" data-testid="maps-read">{read.gridding.summary}</p>{/if}
  {#if original}
    <MarkedRecords
      noun="polygon"
      marks={read?.marks ?? []}
      leaveOut={options.leaveOut ?? []}
      onchange={(leaveOut) => set({ leaveOut })}
    />
    {#if gridding ?? ranges.job.fault}
      <CoordinateSystemField
        label="Coordinate system"
        value={options.crs}
        isInFile={!read?.notices.some(({ code }) => code === 'assumed-crs')}
        onchange={(crs) => set({ crs })}
      />
      {#if !draft.polygons}<OwnPolygons onchoose={(shapes) => (draft.shapes = shapes)} />{/if}
    {/if}
  {:else}
    <p class="hint">
      The project keeps only the gridded result. For other cells, add the maps again: marks and costs will
      follow the ground.
    </p>
  {/if}
  <Findings
    notices={read?.notices.filter(({ code }) => !original || !code.startsWith('marked-records')) ?? []}
  />
  {#if job.output?.fault}<div class="callout danger" role="alert">
      <FaultText fault={job.output.fault} />
    </div>{/if}
  <JobFault job={ranges.job} />
  <GriddingState job={ranges.job} {name} />
</FileSection>
