<script lang="ts">
  import { countOf } from '../../../src-core/base/words/words';
  import type { Role } from '../../../src-core/model/site-layouts';
  import { ROLE_NAMES, type ColumnUse } from './reading-options';

  interface Props {
    headers: readonly string[];
    sample: readonly (readonly string[])[];
    /** By column. */
    uses: readonly (ColumnUse | undefined)[];
    /** Those on offer. */
    roles: readonly Role[];
    /** What the other columns of a matrix are. */
    matrix?: string;
    onchange: (column: number, use: ColumnUse) => void;
  }

  const [FIRST_COLUMNS, ROWS] = [12, 3];

  let { headers, sample, uses, roles, matrix, onchange }: Props = $props();
  let limit = $state(FIRST_COLUMNS);
  // In a wide table, the columns that have a role are shown wherever they lie.
  const shown = $derived(
    [...headers.keys()].filter((column) => column < limit || (uses[column] && uses[column] !== 'matrix')),
  );
</script>

<div class="scroller">
  <table aria-label="First rows">
    <thead>
      <tr>
        {#each shown as column (column)}
          <th scope="col" class:unused={roles.length > 0 && !uses[column]}>
            {#if roles.length > 0}
              <select
                aria-label="Use of {headers[column]}"
                value={uses[column] ?? ''}
                onchange={({ currentTarget }) => onchange(column, currentTarget.value as ColumnUse)}
              >
                <option value="">Not read</option>
                {#if matrix}<option value="matrix">{matrix}</option>{/if}
                {#each roles as role (role)}<option value={role}>{ROLE_NAMES[role]}</option>{/each}
              </select>
            {/if}
            <div class="clipped" title={headers[column]}>{headers[column]}</div>
          </th>
        {/each}
        {#if shown.length < headers.length}
          <td>
            <button class="link number" onclick={() => (limit *= 3)}>
              {countOf(headers.length - shown.length, 'more column')}
            </button>
          </td>
        {/if}
      </tr>
    </thead>
    <tbody>
      {#each sample.slice(0, ROWS) as row, i (i)}
        <tr>
          {#each shown as column (column)}
            <td class:unused={roles.length > 0 && !uses[column]}><div class="clipped">{row[column]}</div></td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    overflow-x: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  table {
    min-width: 100%;
    border-spacing: 0;
    font-size: 12px;
  }
  thead {
    background: var(--bg);
  }
  th,
  td {
    padding: 2px 8px;
    text-align: left;
  }
  th {
    padding-block: 6px 4px;
    font-weight: 600;
  }
  .clipped {
    max-width: 150px;
  }
  select {
    width: 120px;
    min-height: 24px;
    margin-bottom: 3px;
    padding-block: 0;
    font-weight: 400;
  }
  .unused {
    color: var(--text-muted);
  }
</style>
