<script lang="ts">
  import type { NetworkResult } from '../../src-core/analyse/all-networks';
  import { formatCount, formatGap, formatNumber } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import LongList from '../components/LongList.svelte';
  import { switchNetwork } from '../state/switch-network';
  import { getWorkspace } from '../state/workspace';

  let { networks, setName }: { networks: readonly NetworkResult[]; setName: string } = $props();
  const { project } = getWorkspace();

  const gapOf = ({ shortfall, score }: NetworkResult): number => (shortfall === 0 ? 0 : shortfall / score);
  const worstFirst = $derived([...networks].sort((a, b) => gapOf(b) - gapOf(a)));
  const optimal = $derived(networks.filter((one) => one.shortfall === 0 && one.status === 'optimal').length);
  const unproved = $derived(networks.filter(({ status }) => status === 'bounded').length);
  const mean = $derived(networks.reduce((sum, one) => sum + gapOf(one), 0) / networks.length);

  function describe(network: NetworkResult): string {
    const isProved = network.status === 'optimal';
    if (network.shortfall === 0) return isProved ? 'optimal' : 'none better found';
    return `${isProved ? '' : 'at least '}${formatNumber(100 * gapOf(network), 2)}% below`;
  }
</script>

<div class="stack">
  <h3 class="eyebrow">The {setName} in each network</h3>
  <p class="callout" data-testid="shortfalls">
    It is optimal in {formatCount(optimal)} of {countOf(networks.length, 'network')}.
    {#if mean > 0}
      It falls {formatGap(mean)} below the best set on average, and {formatGap(gapOf(worstFirst[0]))} at worst.
    {/if}
    {#if unproved > 0}In {countOf(unproved, 'network')} the best set is not proved, so the gap may be larger.{/if}
  </p>
  <LongList label="The {setName} in each network" items={worstFirst} page={12}>
    {#snippet item(network)}
      <button
        class="item"
        aria-current={network.index === project.loaded.networkIndex}
        title="Show this network"
        onclick={() => switchNetwork(project, network.index)}
      >
        <span class="row">
          <span class="grow">Network {network.index + 1}</span>
          {#if network.absent > 0}<span class="tag warning">
              lacks {countOf(network.absent, 'species')}
            </span>{/if}
          <span class="hint number">{describe(network)}</span>
        </span>
      </button>
    {/snippet}
  </LongList>
</div>
