<script lang="ts">
  import { tick, untrack, type Snippet } from 'svelte';
  import { capitalise } from '../../src-core/base/words/words';
  import { pluralNoun } from '../../src-core/model/candidate-kinds';
  import { CandidateList } from '../state/candidate-list.svelte';
  import { picked } from '../state/rows';
  import { getWorkspace } from '../state/workspace';
  import type { Heading, Sort } from './table-columns';
  import TableRow from './TableRow.svelte';

  const ROW_HEIGHT = 30;
  /** Rows made beyond each end of the view, so that scrolling and Tab never meet a gap. */
  const SPARE_ROWS = 6;
  const NAME_WIDTH = 116;

  interface Props {
    list: CandidateList;
    order: readonly number[];
    /** The columns, starting with those of "My selection" and the name. */
    columns: readonly Heading[];
    sort: Sort | undefined;
    chosen: ReadonlySet<number>;
    /** The cells after the name. */
    cells: Snippet<[number]>;
  }

  let { list, order, columns, sort = $bindable(), chosen, cells }: Props = $props();
  const { focus } = getWorkspace();
  const selected = $derived(focus.selectedOf(list.noun));
  const onselect = (rows: readonly number[]): void => focus.select(rows, list.noun);
  const leastWidth = $derived(columns.reduce((sum, { width = NAME_WIDTH }) => sum + width, 0));

  let scroller: HTMLElement;
  let top = $state(0);
  let height = $state(0);

  const page = $derived(Math.floor(height / ROW_HEIGHT));
  const first = $derived(
    Math.max(0, Math.min(Math.floor(top / ROW_HEIGHT), order.length - page) - SPARE_ROWS),
  );
  const shown = $derived(order.slice(first, first + page + 2 * SPARE_ROWS));
  const isSelected = $derived(new Set(selected));
  const lastSelected = $derived(selected.at(-1));

  function reveal(position: number): void {
    // The heading covers one row.
    const lowest = (position + 2) * ROW_HEIGHT - scroller.clientHeight;
    top = scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, lowest), position * ROW_HEIGHT);
  }

  $effect(() => {
    if (lastSelected === undefined || height === 0) return;
    untrack(() => order.includes(lastSelected) && reveal(order.indexOf(lastSelected)));
  });

  function sortBy({ key, isLargestFirst = false }: Heading): void {
    if (sort?.key !== key) sort = { key, descending: isLargestFirst };
    else sort = sort.descending === isLargestFirst ? { key, descending: !isLargestFirst } : undefined;
    scroller.scrollTop = 0;
  }

  function pick(position: number, { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    const anchor = shiftKey ? order.indexOf(selected[0]) : -1;
    if (anchor < 0) onselect(picked(selected, order[position], ctrlKey || metaKey));
    else if (anchor <= position) onselect(order.slice(anchor, position + 1));
    else onselect(order.slice(position, anchor + 1).reverse());
  }

  /** Up and down move within a column, as in a spreadsheet. */
  async function move(position: number, event: KeyboardEvent): Promise<void> {
    const cell = (event.target as HTMLElement).closest<HTMLTableCellElement>('td, th');
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }[event.key];
    if (step === undefined || cell === null || event.target instanceof HTMLSelectElement) return;
    event.preventDefault();
    const target = Math.min(Math.max(position + step, 0), order.length - 1);
    (event.target as HTMLElement).blur();
    reveal(target);
    await tick();
    const row = scroller.querySelector<HTMLTableRowElement>(`[aria-rowindex="${target + 2}"]`);
    row?.cells[cell.cellIndex].querySelector<HTMLElement>('input, button')?.focus();
  }
</script>

<div
  class="scroller"
  bind:this={scroller}
  bind:clientHeight={height}
  onscroll={() => (top = scroller.scrollTop)}
>
  <table
    aria-label={capitalise(pluralNoun(list.noun))}
    aria-rowcount={order.length + 1}
    style:min-width="{leastWidth}px"
    style:--row-height="{ROW_HEIGHT}px"
  >
    <thead>
      <tr aria-rowindex={1}>
        {#each columns as column (column.key)}
          {@const { key, isText, heading, width, meaning } = column}
          {@const direction = sort?.key !== key ? undefined : sort.descending ? 'descending' : 'ascending'}
          <th class={key} class:isText scope="col" style:width={width && `${width}px`} aria-sort={direction}>
            <button title={meaning} onclick={() => sortBy(column)}>{heading}</button>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      <tr aria-hidden="true" style:height="{first * ROW_HEIGHT}px"></tr>
      {#each shown as one, i (one)}
        <TableRow
          {list}
          {one}
          position={first + i}
          isChosen={chosen.has(one)}
          isSelected={isSelected.has(one)}
          onpick={(event) => pick(first + i, event)}
          onkeydown={(event) => move(first + i, event)}
        >
          {@render cells(one)}
        </TableRow>
      {/each}
      <tr aria-hidden="true" style:height="{(order.length - first - shown.length) * ROW_HEIGHT}px"></tr>
    </tbody>
  </table>
  {#if order.length === 0}<p class="hint">No {list.noun} has such a name.</p>{/if}
</div>

<style>
  .scroller {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
    font-size: 12.5px;
  }
  th {
    position: sticky;
    top: 0;
    z-index: 1;
    height: var(--row-height);
    padding: 0 6px;
    border-block: 1px solid var(--border);
    background: var(--bg);
    color: var(--text-muted);
    font-size: 11.5px;
    font-weight: 600;
    text-align: right;
    white-space: nowrap;
  }
  .isText {
    text-align: left;
  }
  .isText:not(.name) {
    padding-left: 14px;
  }
  th:last-child {
    padding-right: 12px;
  }
  [aria-sort] {
    z-index: 2;
    color: var(--accent);
  }
  [aria-sort] button::after {
    position: absolute;
    content: '↑' / '';
  }
  [aria-sort='descending'] button::after {
    content: '↓' / '';
  }
  p {
    padding: 16px;
  }
</style>
