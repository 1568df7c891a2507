<script lang="ts">
  import Choice from './Choice.svelte';

  interface TablePlace {
    readonly sheet?: number;
    readonly headerRow?: number;
  }

  interface Props {
    sheets: readonly string[];
    options: TablePlace;
    /** What is not given is guessed again. */
    onchange: (options: TablePlace) => void;
  }

  const LIKELY_ROWS = 20;

  let { sheets, options, onchange }: Props = $props();
  const { sheet, headerRow } = $derived(options);
  const rows = $derived(
    Array.from({ length: Math.max(LIKELY_ROWS, (headerRow ?? 0) + 2) + 1 }, (_, i) => i - 1),
  );
</script>

{#if sheet !== undefined && sheets.length > 1}
  <Choice
    label="Sheet"
    value={sheet}
    options={[...sheets.entries()]}
    onchange={(sheet) => onchange({ sheet })}
  />
{/if}
{#if headerRow !== undefined}
  <Choice
    label="Headings"
    value={headerRow}
    options={rows.map((row) => [row, row < 0 ? 'None' : `Filled row ${row + 1}`] as const)}
    onchange={(headerRow) => onchange({ sheet, headerRow })}
  />
{/if}
