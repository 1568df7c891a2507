<script lang="ts">
  import { columnFormat } from '../../../src-core/base/words/numbers';
  import type { PairFit } from '../../../src-core/input/calibration/diagnostics';
  import Name from '../../components/Name.svelte';

  let { pairs }: { pairs: readonly PairFit[] } = $props();
  const show = $derived(columnFormat(pairs.flatMap(({ observed, fitted }) => [observed, fitted])));
</script>

<table class="figures" aria-label="Worst pairs">
  <thead class="hint"><tr><th>Pair</th><th>Observed</th><th>Fitted</th></tr></thead>
  <tbody>
    {#each pairs as { species, observed, fitted }, at (at)}
      <tr>
        <th scope="row"><Name label={species[0]} /><br /><Name label={species[1]} /></th>
        <td class="number">{show(observed)}</td>
        <td class="number">{show(fitted)}</td>
      </tr>
    {/each}
  </tbody>
</table>
<p class="hint">A species that recurs here may be misplaced in the network, or may evolve at another rate.</p>
