<script lang="ts" generics="Use extends string">
  import { countOf } from '../../src-core/base/words/words';
  import type { TableSample } from '../../src-core/input/tables/body';

  interface Props {
    table: Pick<TableSample, 'headers' | 'sample' | 'sampleLines'>;
    /** What each column is read as; '' if it is not read. */
    useOf: (column: number) => Use | '';
    /** The uses on offer, each with its label. With none, the columns cannot be changed. */
    choices: readonly (readonly [Use, string])[];
    /** A use that some column must have, and so that changes only when another column takes it. */
    required?: Use;
    /** A use that so many columns have that only the first of them are shown. */
    common?: Use;
    onuse: (column: number, use: Use | '') => void;
    skippedLines?: readonly number[];
    /** Rows can be left out only if this is given. */
    onskip?: (lines: number[]) => void;
  }

  const FIRST_COLUMNS = 12;
  const ROWS = 4;

  let { table, useOf, choices, required, common, onuse, skippedLines = [], onskip }: Props = $props();
  let limit = $state(FIRST_COLUMNS);
  const { headers, sample, sampleLines } = $derived(table);
  // In a wide table, the columns that have a use are shown wherever they lie.
  const shown = $derived(
    [...headers.keys()].filter((column) => column < limit || (useOf(column) && useOf(column) !== common)),
  );
  const isUnused = (column: number): boolean => choices.length > 0 && !useOf(column);

  function toggle(line: number): void {
    onskip?.(
      skippedLines.includes(line) ? skippedLines.filter((one) => one !== line) : [...skippedLines, line],
    );
  }
</script>

<div class="scroller">
  <table aria-label="The first rows">
    <thead>
      <tr>
        {#if onskip}<th scope="col" class="line unused">Line</th>{/if}
        {#each shown as column (column)}
          {@const use = useOf(column)}
          <th scope="col" class:unused={isUnused(column)}>
            <div class="clipped" title={headers[column]}>{headers[column]}</div>
            {#if choices.length > 0}
              <select
                aria-label="Read {headers[column]} as"
                value={use}
                onchange={({ currentTarget }) => onuse(column, currentTarget.value as Use | '')}
              >
                <option value="" disabled={use === required}>Not read</option>
                {#each choices as [value, label] (value)}
                  <option {value} disabled={use === required && value !== use}>{label}</option>
                {/each}
              </select>
            {/if}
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
      {#each sample.slice(0, ROWS) as row, at (at)}
        {@const line = sampleLines[at]}
        <tr class:skipped={skippedLines.includes(line)}>
          {#if onskip}
            <td class="line unused">
              <label class="row">
                <input
                  type="checkbox"
                  aria-label="Read line {line}"
                  checked={!skippedLines.includes(line)}
                  onchange={() => toggle(line)}
                />
                {line}
              </label>
            </td>
          {/if}
          {#each shown as column (column)}
            <td class:unused={isUnused(column)}><div class="clipped">{row[column]}</div></td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    flex: none;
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
    padding: 3px 8px;
    text-align: left;
  }
  th {
    padding-block: 6px;
    font-weight: 600;
    vertical-align: top;
  }
  tbody td {
    border-top: 1px solid var(--border);
  }
  .line {
    width: 1%;
    font-weight: 400;
    white-space: nowrap;
  }
  .clipped {
    max-width: 180px;
  }
  select {
    width: 124px;
    min-height: 24px;
    margin-top: 3px;
    padding-block: 0;
    font-weight: 400;
  }
  th:not(.unused) select {
    border-color: var(--accent);
  }
  .unused,
  .skipped {
    color: var(--text-muted);
  }
  .skipped .clipped {
    text-decoration: line-through;
  }
</style>
