<script lang="ts">
  import type { AllNetworks } from '../../src-core/analyse/all-networks';
  import { formatCount } from '../../src-core/base/words/numbers';
  import { capitalise } from '../../src-core/base/words/words';
  import { pluralNoun, type Noun } from '../../src-core/model/candidate-kinds';
  import Bar from '../components/Bar.svelte';
  import LongList from '../components/LongList.svelte';
  import Name from '../components/Name.svelte';

  interface Props {
    noun: Noun;
    all: AllNetworks;
    /** The set that was held against every network. */
    compared: ReadonlySet<string>;
    setName: string;
  }

  let { noun, all, compared, setName }: Props = $props();
</script>

<div>
  <h3 class="eyebrow">How often each {noun} is chosen</h3>
  <LongList label="How often each {noun} is chosen" items={all.frequencies} page={12}>
    {#snippet item({ name, chosen, present })}
      <p class="row">
        <span class="clipped">
          <Name label={name} {noun} />
        </span>
        {#if compared.has(name)}<span class="tag good">{capitalise(setName)}</span>{/if}
        <span class="count hint number">{formatCount(chosen)} of {formatCount(present)}</span>
      </p>
      <Bar share={chosen / present} muted={!compared.has(name)} />
    {/snippet}
  </LongList>
  <p class="hint">
    Where sets tie, one of them is counted, so equally good {pluralNoun(noun)} share their count.
  </p>
</div>

<style>
  p {
    margin: 8px 0 3px;
  }
  .count {
    margin-left: auto;
  }
</style>
