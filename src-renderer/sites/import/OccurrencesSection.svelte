<script lang="ts">
  import { KILOMETRES_TO_A_DEGREE } from '../../../src-core/base/geography/grid';
  import { formatNumber } from '../../../src-core/base/words/numbers';
  import { describeSitesRead } from '../../../src-core/model/reading-assumptions';
  import { SITE_LAYOUTS } from '../../../src-core/model/site-layouts';
  import { withChange, type OccurrenceOptions } from '../../../src-core/model/site-options';
  import type { SiteSettings } from '../../../src-core/model/site-settings';
  import CellFault from '../../import/CellFault.svelte';
  import Question from '../../import/Question.svelte';
  import SkippedLines from '../../import/SkippedLines.svelte';
  import type { Job } from '../../state/job.svelte';
  import Choice from '../../import/Choice.svelte';
  import FirstRows from '../../import/FirstRows.svelte';
  import CellChoices from './CellChoices.svelte';
  import Degrees from './Degrees.svelte';
  import FileSection from './FileSection.svelte';
  import Findings from './Findings.svelte';
  import MarkedRecords from './MarkedRecords.svelte';
  import OwnPolygons from './OwnPolygons.svelte';
  import PresenceChoice from './PresenceChoice.svelte';
  import { columnChoices, LAYOUT_NAMES, withColumnUse, type ColumnUse } from './reading-options';
  import TableChoices from '../../import/TableChoices.svelte';

  interface Props {
    name: string;
    job: Job<'previewOccurrences'>;
    /** The options as the user has set them. */
    given: OccurrenceOptions | undefined;
    onchange: (options: OccurrenceOptions) => void;
    /** Takes polygons to use as the sites of point records. Absent if some are in use. */
    onpolygons?: (shapes: SiteSettings['shapes']) => void;
  }

  const BLANK_SITES = [
    [false, 'Left out'],
    [true, 'The one above'],
  ] as const;

  let { name, job, given, onchange, onpolygons }: Props = $props();
  const preview = $derived(job.latest);
  const options = $derived(preview?.options ?? given ?? {});
  const { layout, presence = 'any', grid, gridUnit, columns } = $derived(options);
  const read = $derived(preview?.read);
  const hasAmounts = $derived(
    layout === 'marxan' || layout?.endsWith('-in-rows') || typeof columns?.amount === 'number',
  );
  const isTable = $derived(options.headerRow !== undefined);
  const summary = $derived(read && describeSitesRead(read, preview?.resolution?.matches.size ?? 0).message);
  const findings = $derived(
    read?.notices.filter(
      ({ code, message }) =>
        !code.startsWith('marked-records') && !read.questions.some((one) => one.message === message),
    ),
  );

  const set = (change: OccurrenceOptions): void => onchange(withChange(options, change));
  const skip = (skippedLines: number[]): void => set({ skippedLines });
  const useOf = (column: number): ColumnUse =>
    options.siteParts?.includes(column)
      ? 'site-part'
      : options.amountParts?.includes(column)
        ? 'amount-part'
        : (preview?.roles[column] ?? '');

  function groupBy(column: number): void {
    if (column >= 0) onchange(withColumnUse(options, column, 'site'));
    else if (typeof columns?.site === 'number') onchange(withColumnUse(options, columns.site, ''));
  }
</script>

<FileSection title="What occurs where" {name} {job} {summary} map={read?.map} values={read?.richness}>
  {#snippet controls()}
    {#if layout}
      <Choice
        label="Layout"
        value={layout}
        options={SITE_LAYOUTS.map((one) => [one, LAYOUT_NAMES[one]] as const)}
        onchange={(layout) => onchange({ layout, sheet: options.sheet, confirmed: ['layout'] })}
      />
    {/if}
    <TableChoices sheets={preview?.sheets ?? []} {options} {onchange} />
    {#if layout === 'points' && preview}
      <Choice
        label="Sites are"
        value={columns?.site ?? -1}
        options={[
          [-1, onpolygons ? 'Cells of a grid' : 'My polygons'],
          ...preview.headers.map((header, i) => [i, `Named by ${header}`] as const),
        ]}
        onchange={groupBy}
      />
    {/if}
    {#if (grid ?? gridUnit) !== undefined}
      <CellChoices {grid} {gridUnit} isDegrees={options.degrees} onchange={set} />
    {/if}
    <Degrees value={options.degrees} onchange={(degrees) => set({ degrees })} />
    {#if hasAmounts || presence !== 'any'}
      <PresenceChoice {presence} onchange={(presence) => set({ presence })} />
    {/if}
    {#if layout === 'list' && (options.fillDown || preview?.sample.some((row) => row[columns?.site ?? -1] === ''))}
      <Choice
        label="A blank site is"
        value={options.fillDown ?? false}
        options={BLANK_SITES}
        onchange={(fillDown) => set({ fillDown, confirmed: ['blanks'] })}
      />
    {/if}
    {#if options.joinAlike}
      <button class="link" onclick={() => set({ joinAlike: false })}>Keep alike sites apart</button>
    {/if}
    {#if options.upperHeader}
      <button class="link" onclick={() => set({ upperHeader: false })}>Name sites by one row</button>
    {/if}
    {#if isTable}<SkippedLines lines={options.skippedLines} onchange={skip} />{/if}
  {/snippet}
  {#if grid !== undefined && options.degrees && !gridUnit}
    <p class="hint">
      A cell is {formatNumber(grid * KILOMETRES_TO_A_DEGREE, 2)} km from south to north.
    </p>
  {/if}
  {#if grid !== undefined && onpolygons}<OwnPolygons onchoose={onpolygons} />{/if}
  {#if preview && preview.headers.length > 0}
    <FirstRows
      table={preview}
      {useOf}
      choices={columnChoices(options)}
      common="matrix"
      onuse={(column, use) => onchange(withColumnUse(options, column, use))}
      skippedLines={options.skippedLines}
      onskip={isTable ? skip : undefined}
    />
  {/if}
  {#if preview?.fault}
    <div class="callout danger" role="alert">
      <CellFault
        fault={preview.fault}
        headers={isTable ? preview.headers : []}
        onleavecolumn={(column) => onchange(withColumnUse(options, column, ''))}
        onleaverow={isTable ? (line) => skip([...(options.skippedLines ?? []), line]) : undefined}
      />
    </div>
  {/if}
  {#each read?.questions ?? [] as { message, topic, answers }, at (at)}
    <Question
      {message}
      answers={answers.map(({ label, change }) => ({ label, run: () => set(change) }))}
      onconfirm={() => set({ confirmed: [topic] })}
    />
  {/each}
  <MarkedRecords
    marks={read?.marks ?? []}
    leaveOut={options.leaveOut ?? []}
    onchange={(leaveOut) => set({ leaveOut })}
  />
  <Findings notices={findings ?? []} />
</FileSection>
