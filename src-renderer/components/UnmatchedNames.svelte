<script lang="ts">
  import { countOf } from '../../src-core/base/words/words';
  import type { Unmatched } from '../../src-core/input/names/match-names';
  import LongList from './LongList.svelte';

  interface Props {
    unmatched: readonly Unmatched[];
    /** What the names were looked for in. */
    among?: string;
    onaccept: (written: string, species: string) => void;
  }

  let { unmatched, among = 'this network', onaccept }: Props = $props();
</script>

{#if unmatched.length > 0}
  <div class="callout warning">
    <strong>{countOf(unmatched.length, 'name matches', 'names match')} nothing in {among}</strong>
    <LongList label="Unmatched names" items={unmatched} page={5}>
      {#snippet item({ name, suggestions })}
        <div class="line row wrap">
          <span>{name || '(no name)'}</span>
          {#each suggestions as species (species)}
            <button class="button small" onclick={() => onaccept(name, species)}>
              <span class="clipped">Use {species}</span>
            </button>
          {/each}
        </div>
      {/snippet}
    </LongList>
  </div>
{/if}

<style>
  .line {
    margin-top: 6px;
  }
</style>
