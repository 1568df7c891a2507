<script lang="ts">
  import { formatCount } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import type { NameSettings } from '../../src-core/model/name-settings';
  import type { MatchingProps } from './matching-props';
  import NamePairs from './NamePairs.svelte';

  let { resolution, tips, settings, mayShare, onchange }: MatchingProps = $props();
  const { matches, ambiguous, unmatchedNames, ignored, binomialOffer } = $derived(resolution);
  const open = $derived(unmatchedNames.length + ambiguous.reduce((sum, { names }) => sum + names.length, 0));
  const written = $derived(matches.size + open + ignored.length);
  const byBinomial = $derived([...matches.values()].filter(({ by }) => by === 'binomial').length);
  const hasSeveral = $derived(
    settings.several !== undefined || ambiguous.some((one) => one.names.length === 1),
  );
</script>

<section class="stack" aria-label="Names">
  <div class="row wrap summary">
    <h3 class="grow" data-testid="matched">
      {#if matches.size === written}
        {written === 1 ? 'The name matches' : `All ${formatCount(written)} names match`} the network
      {:else}
        {formatCount(matches.size)} of {countOf(written, 'name')}
        {matches.size === 1 ? 'matches' : 'match'} the network
      {/if}
    </h3>
    {#if settings.binomial}
      <p class="hint">
        {formatCount(byBinomial)} by genus and epithet.
        <button class="link" onclick={() => onchange({ ...settings, binomial: undefined })}>
          Match exactly instead
        </button>
      </p>
    {/if}
  </div>
  {#if binomialOffer > 0}
    <div class="callout good row">
      <span class="grow">
        <strong>{countOf(binomialOffer, 'more tip has', 'more tips have')}</strong> the genus and epithet of a
        name, and {binomialOffer === 1 ? 'differs' : 'differ'} only by a voucher, an authority or the like.
      </span>
      <button class="button small primary" onclick={() => onchange({ ...settings, binomial: true })}>
        Match by binomial
      </button>
    </div>
  {/if}
  {#if hasSeveral}
    <label class="row">
      Where several tips fit one name
      <select
        value={settings.several ?? ''}
        onchange={({ currentTarget }) =>
          onchange({ ...settings, several: (currentTarget.value || undefined) as NameSettings['several'] })}
      >
        <option value="">let me decide each</option>
        <option value="all">give the name to all</option>
        <option value="one">keep the tip with the shortest label</option>
      </select>
    </label>
  {/if}
  <NamePairs {resolution} {tips} {settings} {mayShare} {onchange} />
</section>

<style>
  .summary {
    gap: 4px 12px;
  }
</style>
