<script lang="ts">
  import { securedSpecies } from '../../src-core/analyse/answer/secured';
  import type { DrawnAnswer } from '../../src-core/api/jobs/outputs';
  import { formatCount, formatShare, shareOf } from '../../src-core/base/words/numbers';
  import { createModel } from '../../src-core/model/model';
  import { CLADE_SHARES_NOTE, cladeSharesOf } from '../../src-core/output/figure/clade-shares';
  import { showScoreOfTotal } from '../../src-core/output/wording/scores';
  import { securedWord } from '../../src-core/output/wording/targets';
  import { getWorkspace } from '../state/workspace';
  import NamePartsText from '../drawing/NamePartsText.svelte';

  let { answer }: { answer: DrawnAnswer } = $props();

  const FIRST_ROWS = 12;
  const MORE_ROWS = 50;
  const { project } = getWorkspace();
  const { network, rows, measure } = $derived(project);
  let isOpen = $state(false);
  let shown = $state(FIRST_ROWS);
  const sharesOf = $derived(cladeSharesOf(network, rows));
  const model = $derived(createModel(network, [], measure));
</script>

{#if sharesOf}
  <details bind:open={isOpen}>
    <summary>How much of each clade is kept?</summary>
    {#if isOpen}
      {@const shares = sharesOf(model, securedSpecies(answer), answer.gamma)}
      <table class="figures">
        <thead>
          <tr>
            <th>Clade</th><th>{securedWord(project.noun, answer)}</th><th colspan="2">Diversity kept</th>
          </tr>
        </thead>
        <tbody>
          {#each shares.slice(0, shown) as clade, i (i)}
            {@const share = shareOf(clade.kept, clade.total)}
            <tr title={showScoreOfTotal(clade.kept, clade.total, project.study.unit)}>
              <th scope="row"><NamePartsText parts={clade.parts} /></th>
              <td>{formatCount(clade.chosen)} of {formatCount(clade.species)}</td>
              <td><span class="bar" style:--share="{100 * share}%"></span></td>
              <td>{formatShare(share, 0)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
      {#if shares.length > shown}
        <button class="button quiet" onclick={() => (shown += MORE_ROWS)}>
          Show more of the {formatCount(shares.length)}
        </button>
      {/if}
      <p>{CLADE_SHARES_NOTE}</p>
    {/if}
  </details>
{/if}

<style>
  table {
    margin-top: 6px;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  tr {
    border: 0;
  }
  td,
  th + th {
    white-space: nowrap;
  }
  thead,
  p {
    color: var(--text-muted);
  }
  .bar {
    display: block;
    width: 48px;
    height: 6px;
    margin-left: auto;
    border-radius: 3px;
    background: linear-gradient(to right, var(--accent) var(--share), var(--border) 0);
  }
  p {
    margin: 6px 0 0;
    font-size: 11.5px;
  }
</style>
