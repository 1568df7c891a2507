<script lang="ts">
  import type { SiteTableOptions } from '../../../src-core/model/site-options';
  import Choice from './Choice.svelte';

  interface Props {
    sheets: readonly string[];
    options: SiteTableOptions;
    /** What is not given is guessed again. */
    onchange: (options: SiteTableOptions) => void;
  }

  const LIKELY_ROWS = 10;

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
    options={rows.map((row) => [row, row < 0 ? 'None' : `Row ${row + 1}`] as const)}
    onchange={(headerRow) => onchange({ sheet, headerRow })}
  />
{/if}
