<script lang="ts" generics="Column extends TableColumn">
  import type { Snippet } from 'svelte';
  import { formatCount } from '../../src-core/base/words/numbers';
  import { capitalise, countOf } from '../../src-core/base/words/words';
  import { pluralNoun } from '../../src-core/model/candidate-kinds';
  import { matcher } from '../components/search';
  import { sortRows, type Heading, type Sort } from './table-columns';
  import type { CandidateList } from '../state/candidate-list.svelte';
  import type { TableColumn } from './columns';
  import LongTable from './LongTable.svelte';

  interface Props {
    list: CandidateList;
    /** The columns that follow those of "My selection" and the name. */
    columns: readonly Column[];
    sort?: Sort;
    chosen: ReadonlySet<number>;
    /** The only rows to show, and the words that say which they are. */
    only?: { rows: ReadonlySet<number>; reason: string };
    beforeSearch?: Snippet;
    buttons: Snippet;
    belowTools: Snippet;
    /** The cell of a column that edits a field. */
    editor: Snippet<[number, NonNullable<Column['field']>]>;
  }

  let {
    list,
    columns,
    sort = $bindable(),
    chosen,
    only,
    beforeSearch,
    buttons,
    belowTools,
    editor,
  }: Props = $props();
  let query = $state('');
  const plural = $derived(pluralNoun(list.noun));
  const headings: readonly Heading[] = $derived([
    {
      key: 'mine',
      heading: 'Mine',
      width: 46,
      meaning: 'In My selection',
      isText: true,
      value: (one) => Number(!list.isMine(one)),
    },
    {
      key: 'name',
      heading: capitalise(list.noun),
      meaning: `A dot marks the chosen ${plural}`,
      isText: true,
      value: (one) => list.names[one],
    },
    ...columns,
  ]);
  const sortedBy = $derived(headings.find(({ key }) => key === sort?.key));
  const sorted = $derived(sortRows(list.names.length, sortedBy, sort?.descending));
  const order = $derived.by(() => {
    const matches = matcher(query);
    const { names } = list;
    const allowed = only?.rows;
    return sorted.filter(
      (one) => allowed?.has(one) !== false && (matches(names[one]) || matches(list.remarkOn(one) ?? '')),
    );
  });
</script>

<div class="tools stack">
  <div class="row">
    {@render beforeSearch?.()}
    <input type="search" aria-label="Search the table" placeholder="Search {plural}" bind:value={query} />
    <span class="hint grow clipped" data-testid="{list.noun}-count">
      {order.length < sorted.length ? `${formatCount(order.length)} of ` : ''}{countOf(
        sorted.length,
        list.noun,
      )}
      {only?.reason}
    </span>
    {@render buttons()}
  </div>
  {@render belowTools()}
</div>
<LongTable {list} {order} columns={headings} bind:sort {chosen}>
  {#snippet cells(one)}
    {#each columns as { key, field, text, detail } (key)}
      {#if field}
        {@render editor(one, field)}
      {:else}
        <td class="score number clipped {key}" title={detail?.(one)}>{text?.(one)}</td>
      {/if}
    {/each}
  {/snippet}
</LongTable>

<style>
  .tools {
    padding: 10px 12px 8px 16px;
  }
  input {
    width: 28%;
  }
  .row {
    gap: 8px;
  }
  td.score:is(.edge2, .progress) {
    color: var(--text);
    font-weight: 600;
  }
</style>
