<script lang="ts">
  import type { TablePreview } from '../../src-core/api/jobs/adding';
  import { assignColumn, type Mapping } from '../../src-core/input/species/mapping';
  import NoticeLine from '../components/NoticeLine.svelte';
  import LongList from '../components/LongList.svelte';
  import CategoryWords from './CategoryWords.svelte';
  import CellFault from './CellFault.svelte';
  import Question from './Question.svelte';
  import { withSpeciesColumnUse } from './species-columns';

  /** The dialog shows these in a form that can be acted on. */
  const SHOWN_OTHERWISE =
    /^(?:table-columns|own-categories|rival-name-column|extinction-column|(?:unmatched|ambiguous)-names|names-.*|tips-left-out)$/;

  interface Props {
    preview: TablePreview;
    /** Whether nothing is read but names. */
    isList: boolean;
    oncorrect: (mapping: Mapping) => void;
  }

  let { preview, isList, oncorrect }: Props = $props();
  const { mapping, notices, headers, extinctionColumns } = $derived(preview);
  // The offers of a chance of extinction and of binomials say what such a table lacks, and mend it.
  const isMended = (code: string): boolean =>
    code === 'no-columns'
      ? extinctionColumns.length > 0
      : code === 'no-species-matched' && preview.resolution.binomialOffer > 0;
  const faults = $derived(
    preview.faults.filter(
      ({ code }) => !isMended(code) && !(code === 'bad-category' && preview.categoryWords.length > 0),
    ),
  );
  const rivalNames = $derived(notices.find(({ code }) => code === 'rival-name-column'));
</script>

{#if faults.length > 0}
  <div class="callout danger" role="alert">
    <LongList label="What must be put right" items={faults} page={3}>
      {#snippet item(fault, index)}<div class:later={index > 0}>
          <CellFault
            {fault}
            {headers}
            onleavecolumn={(column) => oncorrect(withSpeciesColumnUse(mapping, column, ''))}
            onleaverow={(line) =>
              oncorrect({ ...mapping, skippedLines: [...(mapping.skippedLines ?? []), line] })}
          />
        </div>{/snippet}
    </LongList>
  </div>
{/if}
{#if preview.categoryWords.length > 0}
  <CategoryWords
    words={preview.categoryWords}
    meanings={mapping.categories ?? []}
    onchange={(categories) => oncorrect({ ...mapping, categories })}
  />
{/if}
{#if rivalNames}
  <Question
    message={rivalNames.message}
    answers={preview.rivalNameColumns.map((column) => ({
      label: `Read names from ${headers[column]}`,
      run: () => oncorrect(withSpeciesColumnUse(mapping, column, 'name')),
    }))}
    onconfirm={() => oncorrect({ ...mapping, isNameConfirmed: true })}
  />
{/if}
{#each extinctionColumns as column (column)}
  <div class="callout warning row">
    <span class="grow">
      <strong>{headers[column]}</strong> looks like a chance of extinction, and is not used.
    </span>
    <button
      class="button small"
      onclick={() => oncorrect({ ...mapping, columns: assignColumn(mapping.columns, 'extinction', column) })}
    >
      Read as 1 − baseline
    </button>
  </div>
{/each}
{#if mapping.columns.extinction !== undefined}
  <p class="callout">
    The baseline, a species' chance of surviving if not protected, is 1 − <strong>
      {headers[mapping.columns.extinction]}
    </strong>.
  </p>
{/if}
{#if isList && faults.length === 0 && extinctionColumns.length === 0 && headers.length > Object.keys(mapping.columns).length}
  <p class="callout warning">Only the names are read. If a column holds more, say what under its heading.</p>
{/if}
{#each notices.filter(({ code }) => !SHOWN_OTHERWISE.test(code)) as notice, index (index)}
  <NoticeLine {notice} />
{/each}

<style>
  .later {
    margin-top: 10px;
  }
</style>
