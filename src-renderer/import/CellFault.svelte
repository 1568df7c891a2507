<script lang="ts">
  import type { Fault } from '../../src-core/base/input-error';
  import { quoted } from '../../src-core/base/words/quoting';
  import { isCellFault } from '../../src-core/input/tables/body';
  import FaultText from '../components/FaultText.svelte';

  interface Props {
    fault: Fault;
    headers: readonly string[];
    onleavecolumn: (column: number) => void;
    onleaverow?: (line: number) => void;
  }

  let { fault, headers, onleavecolumn, onleaverow }: Props = $props();
</script>

<FaultText {fault} />
{#if fault.place && (isCellFault(fault) || fault.code === 'duplicate-species')}
  {@const { line, column } = fault.place}
  <div class="row wrap">
    {#if isCellFault(fault) && headers[column - 1]}
      <button class="button small" onclick={() => onleavecolumn(column - 1)}>
        Leave out the column {quoted(headers[column - 1])}
      </button>
    {/if}
    {#if onleaverow}
      <button class="button small" onclick={() => onleaverow(line)}>Leave out line {line}</button>
    {/if}
  </div>
{/if}

<style>
  div {
    margin-top: 8px;
  }
</style>
