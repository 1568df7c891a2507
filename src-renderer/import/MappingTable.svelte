<script lang="ts">
  import { capitalise, countOf } from '../../src-core/base/words/words';
  import { assignColumn, FIELDS, type Field, type Mapping } from '../../src-core/input/species/mapping';
  import type { Preview } from '../../src-core/input/species/preview-table';

  const SAMPLE_ROWS = 5;
  const DEEPEST_HEADER = 20;

  let { preview, oncorrect }: { preview: Preview; oncorrect: (mapping: Partial<Mapping>) => void } = $props();
  const { mapping, headers, sheets } = $derived(preview);
  const fieldAt = (column: number): Field | undefined =>
    FIELDS.find((field) => mapping.columns[field] === column);
  const headerRows = $derived(
    Math.max(Math.min(DEEPEST_HEADER, mapping.headerRow + 1 + preview.rowCount), mapping.headerRow + 1),
  );

  function assign(column: number, field: Field | ''): void {
    const changed = field || fieldAt(column);
    if (changed)
      oncorrect({ ...mapping, columns: assignColumn(mapping.columns, changed, field ? column : undefined) });
  }
</script>

<div class="options row wrap">
  {#if sheets.length > 1}
    <label class="row">
      Sheet
      <select
        value={mapping.sheet}
        onchange={({ currentTarget }) => oncorrect({ sheet: Number(currentTarget.value) })}
      >
        {#each sheets as name, sheet (sheet)}<option value={sheet}>{name}</option>{/each}
      </select>
    </label>
  {/if}
  <label class="row">
    Headings
    <select
      value={mapping.headerRow}
      onchange={({ currentTarget }) =>
        oncorrect({ sheet: mapping.sheet, headerRow: Number(currentTarget.value) })}
    >
      <option value={-1}>none</option>
      {#each { length: headerRows }, row (row)}<option value={row}>in filled row {row + 1}</option>{/each}
    </select>
  </label>
  <label class="row">
    Numbers
    <select
      value={mapping.decimal ?? ''}
      onchange={({ currentTarget }) =>
        oncorrect({ ...mapping, decimal: (currentTarget.value || undefined) as Mapping['decimal'] })}
    >
      <option value="">as detected</option>
      <option value=".">like 1,234.5</option>
      <option value=",">like 1.234,5</option>
    </select>
  </label>
  <span class="hint">{countOf(preview.rowCount, 'row')}</span>
</div>
<div class="frame">
  <table aria-label="The first rows">
    <thead>
      <tr>
        {#each headers as header, column (column)}
          {@const field = fieldAt(column)}
          <th class:unused={!field}>
            <span class="clipped">{header}</span>
            <!-- The names must be somewhere, so their column changes only when another takes them. -->
            <select
              aria-label="Read {header} as"
              value={field ?? ''}
              onchange={({ currentTarget }) => assign(column, currentTarget.value as Field | '')}
            >
              <option value="" disabled={field === 'name'}>Not used</option>
              {#each FIELDS as one (one)}<option value={one} disabled={field === 'name' && one !== 'name'}>
                  {capitalise(one)}
                </option>{/each}
            </select>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each preview.sample.slice(0, SAMPLE_ROWS) as cells, row (row)}
        <tr>
          {#each cells as cell, column (column)}<td class="clipped" class:unused={!fieldAt(column)}>
              {cell}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .options {
    gap: 8px 18px;
  }
  .frame {
    overflow-x: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  th,
  td {
    max-width: 220px;
    padding: 4px 10px;
    text-align: left;
  }
  th {
    padding-block: 8px;
    background: var(--bg);
    font-weight: 600;
  }
  th span {
    display: block;
    margin-bottom: 4px;
  }
  th select {
    font-weight: 400;
  }
  th:not(.unused) select {
    border-color: var(--accent);
  }
  td {
    border-top: 1px solid var(--border);
  }
  .unused {
    color: var(--text-muted);
  }
</style>
