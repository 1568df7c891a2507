<script lang="ts">
  import { formatNumber } from '../../../src-core/base/words/numbers';
  import { countOf } from '../../../src-core/base/words/words';
  import { LAYOUTS } from '../../../src-core/model/site-layouts';
  import type { OccurrenceOptions } from '../../../src-core/model/site-options';
  import FaultText from '../../components/FaultText.svelte';
  import type { Job } from '../../state/job.svelte';
  import Amount from './Amount.svelte';
  import Choice from './Choice.svelte';
  import ColumnsTable from './ColumnsTable.svelte';
  import Degrees from './Degrees.svelte';
  import FileSection from './FileSection.svelte';
  import Findings from './Findings.svelte';
  import { LAYOUT_NAMES, rolesOf, withColumnUse } from './reading-options';
  import TableChoices from './TableChoices.svelte';

  interface Props {
    name: string;
    job: Job<'previewOccurrences'>;
    /** As the user has set them. */
    given: OccurrenceOptions | undefined;
    onchange: (options: OccurrenceOptions) => void;
  }

  const PRESENCE = [
    ['any', 'Any amount above 0'],
    ['least', 'At least…'],
    ['chance', 'Amounts are chances'],
  ] as const;
  const MATRIX_OF = { 'sites-in-rows': 'A species', 'species-in-rows': 'A site' } as Record<string, string>;
  const KILOMETRES_TO_A_DEGREE = 111.2;

  let { name, job, given, onchange }: Props = $props();
  const preview = $derived(job.latest);
  const options = $derived(preview?.options ?? given ?? {});
  const { layout, presence = 'any', grid, columns } = $derived(options);
  const read = $derived(preview?.read);
  const hasAmounts = $derived(
    layout === 'marxan' || (layout ?? '') in MATRIX_OF || typeof columns?.amount === 'number',
  );
  const summary = $derived(
    read &&
      `${countOf(read.sites.length, 'site')} and ${countOf(read.names.length, 'name')}, from ${countOf(read.recordCount, 'record')}.`,
  );

  const set = (change: OccurrenceOptions): void => onchange({ ...options, ...change });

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
        onchange={(layout) => onchange({ layout, sheet: options.sheet })}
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
  {/snippet}
  {#if grid !== undefined && options.degrees}
    <p class="hint">
      A cell is {formatNumber(grid * KILOMETRES_TO_A_DEGREE, 2)} km from south to north.
    </p>
  {/if}
  {#if preview && preview.headers.length > 0}
    <ColumnsTable
      headers={preview.headers}
      sample={preview.sample}
      uses={preview.roles}
      roles={rolesOf(layout)}
      matrix={MATRIX_OF[layout ?? '']}
      onchange={(column, use) => onchange(withColumnUse(options, column, use))}
    />
  {/if}
  {#if preview?.fault}<div class="callout danger" role="alert"><FaultText fault={preview.fault} /></div>{/if}
  <Findings notices={read?.notices ?? []} />
</FileSection>
