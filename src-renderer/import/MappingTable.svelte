<script lang="ts">
  import type { TablePreview } from '../../src-core/api/jobs/adding';
  import { capitalise } from '../../src-core/base/words/words';
  import { FIELDS, type Field, type Mapping } from '../../src-core/input/species/mapping';
  import Choice from './Choice.svelte';
  import FirstRows from './FirstRows.svelte';
  import SkippedLines from './SkippedLines.svelte';
  import { speciesColumnUse, withSpeciesColumnUse, type SpeciesColumnUse } from './species-columns';
  import TableChoices from './TableChoices.svelte';

  const NUMERIC: readonly Field[] = ['cost', 'survival', 'baseline', 'extinction'];
  const USES: readonly (readonly [SpeciesColumnUse, string])[] = [
    ...FIELDS.map((field) => [field, field === 'category' ? 'Red List' : capitalise(field)] as const),
    ['other', 'For the figure'],
  ];
  const DECIMAL_MARKS = [
    [undefined, 'As detected'],
    ['.', 'Like 1,234.5'],
    [',', 'Like 1.234,5'],
  ] as const;

  let { preview, oncorrect }: { preview: TablePreview; oncorrect: (mapping: Partial<Mapping>) => void } =
    $props();
  const { mapping } = $derived(preview);
  const skip = (skippedLines: number[]): void => oncorrect({ ...mapping, skippedLines });
</script>

<div class="options row wrap">
  <TableChoices sheets={preview.sheets} options={mapping} onchange={oncorrect} />
  {#if NUMERIC.some((field) => mapping.columns[field] !== undefined)}
    <Choice
      label="Numbers"
      value={mapping.decimal}
      options={DECIMAL_MARKS}
      onchange={(decimal) => oncorrect({ ...mapping, decimal })}
    />
  {/if}
  <SkippedLines lines={mapping.skippedLines} onchange={skip} />
</div>
<FirstRows
  table={preview}
  useOf={(column) => speciesColumnUse(mapping, column)}
  choices={USES}
  required="name"
  onuse={(column, use) => oncorrect(withSpeciesColumnUse(mapping, column, use))}
  skippedLines={mapping.skippedLines}
  onskip={skip}
/>

<style>
  .options {
    gap: 6px 10px;
  }
</style>
