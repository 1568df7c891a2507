<script lang="ts" generics="Column extends TableColumn">
  import type { Snippet } from 'svelte';
  import { formatCount } from '../../src-core/base/words/numbers';
  import { capitalise, countOf } from '../../src-core/base/words/words';
  import { pluralNoun } from '../../src-core/model/candidate-kinds';
  import LongTable from '../components/LongTable.svelte';
  import { matcher } from '../components/search';
  import { sortRows, type Heading, type Sort } from '../components/table-columns';
  import CandidateName from '../optimal/CandidateName.svelte';
  import type { CandidateList } from '../state/candidate-list.svelte';
  import { getWorkspace } from '../state/workspace';
  import type { TableColumn } from './columns';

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
  const { focus } = getWorkspace();
  let query = $state('');
  const plural = $derived(pluralNoun(list.noun));
  const mine = $derived(new Set(list.mine));
  const headings: readonly Heading[] = $derived([
    {
      key: 'mine',
      heading: 'Mine',
      width: 46,
      meaning: 'In My selection',
      isText: true,
      value: (one) => Number(!mine.has(one)),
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
<LongTable
  label={capitalise(plural)}
  empty="No {list.noun} has such a name."
  {order}
  columns={headings}
  bind:sort
  names={list.names}
  {chosen}
  {mine}
  selected={focus.selectedOf(list.noun)}
  onselect={(some) => focus.select(some, list.noun)}
  onmine={(one) => list.toggleMine([one])}
>
  {#snippet name(one)}
    <CandidateName name={list.names[one]} noun={list.noun} />
    {#if list.remarkOn(one)}<span class="hint">{list.remarkOn(one)}</span>{/if}
  {/snippet}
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
