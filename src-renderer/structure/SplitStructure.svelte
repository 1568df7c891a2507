<script lang="ts">
  import { formatCount } from '../../src-core/base/words/numbers';
  import type { RootedSplits } from '../../src-core/model/network/splits';
  import Figures from '../components/Figures.svelte';

  let { splits, speciesCount }: { splits: RootedSplits; speciesCount: number } = $props();
</script>

<Figures
  figures={[
    { name: 'Species', value: formatCount(speciesCount) },
    { name: 'Splits', value: formatCount(splits.count), term: 'split' },
  ]}
/>
<p>
  This is a split network. Each split parts the species in two, and its weight says how much the two sides
  differ. Splits that cross show conflict in the data, not ancestry.
</p>
<p class="hint">
  {#if splits.cycle}
    It is drawn as its outline: the outer edge of the network that SplitsTree draws. Each split is a pair of
    parallel sides, or one line where no other split crosses it.
  {:else}
    Its splits fit no cycle of the file, so it is drawn from its root. Each branch is a split. A dashed arrow
    has no length, and joins a split to a further group that lies on its side.
  {/if}
</p>
