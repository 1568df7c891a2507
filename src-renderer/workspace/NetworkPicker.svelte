<script lang="ts">
  import { formatCount } from '../../src-core/base/words/numbers';
  import { switchNetwork } from '../state/switch-network';
  import { getWorkspace } from '../state/workspace';

  const { project } = getWorkspace();
  const {
    networkNames: names,
    networkIndex: index,
    networkCount: count,
    networkName,
  } = $derived(project.loaded);

  /** `first` is what the field calls the first network. If the switch fails, the field goes back. */
  async function choose(field: HTMLInputElement | HTMLSelectElement, first: number): Promise<void> {
    const wanted = Math.min(Math.max(Math.round(Number(field.value)) - first, 0), count - 1);
    if (wanted !== index) await switchNetwork(project, wanted);
    field.value = String(index + first);
  }
</script>

{#if names}
  <select aria-label="Network" value={index} onchange={({ currentTarget }) => choose(currentTarget, 0)}>
    {#each names as name, i (i)}
      <option value={i}>Network {i + 1} of {count}{name ? `: ${name}` : ''}</option>
    {/each}
  </select>
{:else}
  <label class="row number" title={networkName}>
    Network
    <input
      type="number"
      min="1"
      max={count}
      value={index + 1}
      onchange={({ currentTarget }) => choose(currentTarget, 1)}
    />
    of {formatCount(count)}
  </label>
{/if}

<style>
  select {
    flex: none;
    max-width: 220px;
  }
  input {
    width: 76px;
  }
</style>
