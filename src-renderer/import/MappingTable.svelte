<script lang="ts">
  import type { TablePreview } from '../../src-core/api/jobs/adding';
  import { capitalise, countOf } from '../../src-core/base/words/words';
  import { assignColumn, FIELDS, type Field, type Mapping } from '../../src-core/input/species/mapping';

  /** `other` keeps a column to colour the figure by. */
  type Role = Field | 'other' | '';

  const NUMERIC: readonly Field[] = ['cost', 'survival', 'baseline', 'extinction'];
  const SAMPLE_ROWS = 4;
  const DEEPEST_HEADER = 20;

  let { preview, oncorrect }: { preview: TablePreview; oncorrect: (mapping: Partial<Mapping>) => void } =
    $props();
  const { mapping, headers, sheets } = $derived(preview);
  const hasNumbers = $derived(NUMERIC.some((field) => mapping.columns[field] !== undefined));
  const fieldAt = (column: number): Field | undefined =>
    FIELDS.find((field) => mapping.columns[field] === column);
  const headerRows = $derived(
    Math.max(Math.min(DEEPEST_HEADER, mapping.headerRow + 1 + preview.rowCount), mapping.headerRow + 1),
  );

  const roleAt = (column: number): Role =>
    fieldAt(column) ?? (mapping.other?.includes(column) ? 'other' : '');

  function assign(column: number, role: Role): void {
    const field = role === 'other' || role === '' ? undefined : role;
    const changed = field ?? fieldAt(column);
    const others = (mapping.other ?? []).filter((one) => one !== column);
    oncorrect({
      ...mapping,
      columns: changed ? assignColumn(mapping.columns, changed, field && column) : mapping.columns,
      other: role === 'other' ? [...others, column] : others,
    });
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
  {#if hasNumbers}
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
  {/if}
  <span class="hint">{countOf(preview.rowCount, 'row')}</span>
</div>
<div class="frame">
  <table aria-label="The first rows">
    <thead>
      <tr>
        {#each headers as header, column (column)}
          {@const field = roleAt(column)}
          <th class:unused={!field}>
            <span class="clipped">{header}</span>
            <!-- The names must be somewhere, so their column changes only when another takes them. -->
            <select
              aria-label="Read {header} as"
              value={field}
              onchange={({ currentTarget }) => assign(column, currentTarget.value as Role)}
            >
              <option value="" disabled={field === 'name'}>Not used</option>
              {#each FIELDS as one (one)}<option value={one} disabled={field === 'name' && one !== 'name'}>
                  {one === 'category' ? 'Red List' : capitalise(one)}
                </option>{/each}
              <option value="other" disabled={field === 'name'}>For the figure</option>
            </select>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each preview.sample.slice(0, SAMPLE_ROWS) as cells, row (row)}
        <tr>
          {#each cells as cell, column (column)}<td class="clipped" class:unused={!roleAt(column)}>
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
