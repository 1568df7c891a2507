<script lang="ts">
  import { formatNumber } from '../../../src-core/base/words/numbers';
  import { describeSitesRead } from '../../../src-core/model/reading-assumptions';
  import { LAYOUTS } from '../../../src-core/model/site-layouts';
  import { withChange, type OccurrenceOptions } from '../../../src-core/model/site-options';
  import CellFault from '../../import/CellFault.svelte';
  import Question from '../../import/Question.svelte';
  import SkippedLines from '../../import/SkippedLines.svelte';
  import type { Job } from '../../state/job.svelte';
  import Amount from './Amount.svelte';
  import Choice from '../../import/Choice.svelte';
  import FirstRows from '../../import/FirstRows.svelte';
  import Degrees from './Degrees.svelte';
  import FileSection from './FileSection.svelte';
  import Findings from './Findings.svelte';
  import MarkedRecords from './MarkedRecords.svelte';
  import { columnChoices, LAYOUT_NAMES, withColumnUse, type ColumnUse } from './reading-options';
  import TableChoices from '../../import/TableChoices.svelte';

  interface Props {
    name: string;
    job: Job<'previewOccurrences'>;
    /** The options as the user has set them. */
    given: OccurrenceOptions | undefined;
    onchange: (options: OccurrenceOptions) => void;
  }

  const PRESENCE = [
    ['any', 'Any amount above 0'],
    ['least', 'At least…'],
    ['chance', 'Amounts are chances'],
  ] as const;
  const BLANK_SITES = [
    [false, 'Left out'],
    [true, 'The one above'],
  ] as const;
  const KILOMETRES_TO_A_DEGREE = 111.2;

  let { name, job, given, onchange }: Props = $props();
  const preview = $derived(job.latest);
  const options = $derived(preview?.options ?? given ?? {});
  const { layout, presence = 'any', grid, columns } = $derived(options);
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
    options.siteParts?.includes(column) ? 'site-part' : (preview?.roles[column] ?? '');

  function groupBy(column: number): void {
    onchange(
      column < 0 ? withColumnUse(options, columns?.site ?? -1, '') : withColumnUse(options, column, 'site'),
    );
  }
</script>

<FileSection title="What occurs where" {name} {job} {summary} map={read?.map} richness={read?.richness}>
  {#snippet controls()}
    {#if layout}
      <Choice
        label="Layout"
        value={layout}
        options={LAYOUTS.map((one) => [one, LAYOUT_NAMES[one]] as const)}
        onchange={(layout) => onchange({ layout, sheet: options.sheet, confirmed: ['layout'] })}
      />
    {/if}
    <TableChoices sheets={preview?.sheets ?? []} {options} {onchange} />
    {#if layout === 'points' && preview}
      <Choice
        label="Sites are"
        value={columns?.site ?? -1}
        options={[
          [-1, 'Cells of a grid'],
          ...preview.headers.map((header, i) => [i, `Named by ${header}`] as const),
        ]}
        onchange={groupBy}
      />
    {/if}
    {#if grid !== undefined}
      <Amount
        label={options.degrees === false ? 'Cell size' : 'Cell size, degrees'}
        value={grid}
        onchange={(grid) => set({ grid })}
      />
    {/if}
    <Degrees value={options.degrees} onchange={(degrees) => set({ degrees })} />
    {#if hasAmounts || presence !== 'any'}
      <Choice
        label="Presence"
        value={typeof presence === 'number' ? 'least' : presence}
        options={PRESENCE}
        onchange={(rule) => set({ presence: rule === 'least' ? 0.5 : (rule as 'any' | 'chance') })}
      />
    {/if}
    {#if typeof presence === 'number'}
      <Amount label="Least amount" value={presence} onchange={(presence) => set({ presence })} />
    {/if}
    {#if layout === 'list' && (options.fillDown || preview?.sample.some((row) => row[columns?.site ?? -1] === ''))}
      <Choice
        label="A blank site is"
        value={options.fillDown ?? false}
        options={BLANK_SITES}
        onchange={(fillDown) => set({ fillDown, confirmed: ['blanks'] })}
      />
    {/if}
    {#if isTable}<SkippedLines lines={options.skippedLines} onchange={skip} />{/if}
  {/snippet}
  {#if grid !== undefined && options.degrees}
    <p class="hint">
      A cell is {formatNumber(grid * KILOMETRES_TO_A_DEGREE, 2)} km from south to north.
    </p>
  {/if}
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
