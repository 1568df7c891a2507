<script lang="ts">
  import type { MeasureRow } from '../../src-core/analyse/measure-comparison';
  import { columnFormat, formatNumber } from '../../src-core/base/words/numbers';
  import { capitalise, listOf } from '../../src-core/base/words/words';
  import { MEASURE_NAMES, MEASURE_SPECS } from '../../src-core/model/measures';
  import type { MeasuredScore } from '../../src-core/model/solution';
  import { showShortfall } from '../../src-core/output/wording/measures';

  const SIGNS = { exact: '', bounded: '≤ ', estimate: '≈ ' };

  let { rows, isRunning }: { rows: readonly MeasureRow[]; isRunning: boolean } = $props();
  const scores = $derived(rows.flatMap(({ own, best }) => [own ?? [], best ?? []].flat()));
  const show = $derived(columnFormat(scores.map(({ score }) => score)));
  const unavailable = $derived(rows.filter((row) => row.unavailable));

  const showMeasured = ({ accuracy, score }: MeasuredScore): string => SIGNS[accuracy] + show(score);

  function explain({ accuracy, lower, upper, standardError }: MeasuredScore): string | undefined {
    if (accuracy === 'exact') return undefined;
    const error = accuracy === 'estimate' ? `Standard error ${formatNumber(standardError, 2)}. ` : '';
    return `${error}Certainly between ${show(lower)} and ${show(upper)}.`;
  }
</script>

<table class="figures" aria-label="The set under each measure">
  <thead class="hint"><tr><th>Measure</th><th>This set</th><th>Best</th><th>Short by</th></tr></thead>
  <tbody>
    {#each rows as { measure, own, best, shortfall } (measure)}
      <tr>
        <th scope="row" class="term" title={MEASURE_SPECS[measure].meaning}>
          {capitalise(MEASURE_NAMES[measure])}
        </th>
        {#if own === undefined}
          <td class="hint" colspan="3">not available</td>
        {:else}
          <td class="number" title={explain(own)}>{showMeasured(own)}</td>
          {#if best && shortfall}
            <td class="number" title={explain(best)}>
              {showMeasured(best)}{#if best.status === 'bounded'}<br />to {show(best.upperBound)}{/if}
            </td>
            <td class:optimal={shortfall.most === 0 && !shortfall.isEstimate}>{showShortfall(shortfall)}</td>
          {:else}
            <td class="hint" colspan="2">
              {measure === 'min-tree' ? 'scored only' : isRunning ? 'searching…' : 'not searched'}
            </td>
          {/if}
        {/if}
      </tr>
    {/each}
  </tbody>
</table>
<p class="hint">
  The best is for the same budget. NetPD has no search for min-tree PD.
  {#if rows.some(({ best }) => best?.status === 'bounded')}
    A range means that the best is not proved: it runs from the best set found to a bound.
  {/if}
  {#if scores.some(({ accuracy }) => accuracy === 'estimate')}
    ≈ marks an estimate from random switchings, as there are too many to count.
  {/if}
  {#if scores.some(({ accuracy }) => accuracy === 'bounded')}≤ marks a bound: the shortest tree found.{/if}
  {#if unavailable.length > 0}
    {capitalise(listOf(unavailable.map(({ measure }) => MEASURE_NAMES[measure])))} cannot score this study.
    {unavailable[0].unavailable?.problem}
  {/if}
</p>

<style>
  table {
    font-size: 12px;
  }
  thead,
  th:first-child {
    white-space: nowrap;
  }
  th,
  td {
    padding-block: 4px;
    vertical-align: top;
  }
  .optimal {
    color: var(--accent);
    font-weight: 600;
  }
</style>
