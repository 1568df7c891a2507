<script lang="ts">
  import type { SiteContribution } from '../../src-core/analyse/sites/chosen-sites';
  import type { SiteReplacement } from '../../src-core/analyse/sites/site-replacements';
  import { formatAmount, formatNumber, shareOf } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { showScore } from '../../src-core/output/wording/scores';
  import Bar from '../components/Bar.svelte';
  import { getWorkspace } from '../state/workspace';
  import { explainLoss, tagOf } from './site-verdicts';
  import SiteChips from './SiteChips.svelte';
  import SpeciesLinks from './SpeciesLinks.svelte';

  interface Props extends Partial<SiteContribution> {
    site: number;
    /** As on the map. */
    number: number;
    /** The most that any chosen site adds. */
    most: number;
    /** What the shares are of. */
    whole: number;
    replacement: SiteReplacement | undefined;
  }

  let { site, number, adds, onlyHere, most, whole, replacement }: Props = $props();
  const { project, sites, focus } = getWorkspace();
  const { name, cost, status } = $derived(sites.list[site]);
  const isOpen = $derived(focus.selectedSites.length === 1 && focus.selectedSites[0] === site);
  const tag = $derived(status === 'keep' ? 'Must keep' : replacement && tagOf(replacement, whole));
  let detail = $state<HTMLElement>();
  $effect(() => void detail?.parentElement?.scrollIntoView({ block: 'nearest' }));

  function percent(part: number): string {
    const share = 100 * shareOf(part, whole);
    return `${share >= 1 ? share.toFixed(1) : formatNumber(share, 2)}%`;
  }
  const amount = (part: number): string =>
    `${showScore(part, { total: whole, unit: project.unit })} (${percent(part)})`;
</script>

<button class="item" aria-expanded={isOpen} onclick={() => focus.selectSites(isOpen ? [] : [site])}>
  <span class="row">
    <span class="badge number" class:isKept={status === 'keep'}>{number}</span>
    <span class="name grow clipped" data-testid="chosen-site" title={name}>{name}</span>
    {#if tag}<span class="tag" class:good={replacement?.verdict === 'needed'}>{tag}</span>{/if}
  </span>
  {#if adds !== undefined}
    <span class="row below">
      <Bar share={adds / most} />
      <span class="adds hint number">+{percent(adds)}</span>
    </span>
  {/if}
</button>
{#if isOpen && adds !== undefined && onlyHere}
  <div class="detail stack" data-testid="site-detail" bind:this={detail}>
    <p>
      It {sites.hasChances ? 'may hold' : 'holds'}
      {countOf(sites.speciesIn(site).length, 'species')}{cost === undefined
        ? ''
        : `, costs ${formatAmount(cost)}`}
      and adds {amount(adds)}.
    </p>
    <div>
      {#if onlyHere.length === 0}
        Each of its species is also in another chosen site.
      {:else}
        <strong>{countOf(onlyHere.length, 'species is', 'species are')} in no other chosen site:</strong>
        <SpeciesLinks label="Species that only it protects" some={onlyHere} />
      {/if}
    </div>
    {#if replacement}
      <p>{explainLoss(replacement, amount)}</p>
      {#if replacement.substituteCount > 0}
        <SiteChips label="Substitutes" some={replacement.substitutes} count={replacement.substituteCount} />
      {:else if replacement.lossAtMost < Infinity}
        <SiteChips label="In its place" some={replacement.added} />
        <SiteChips label="Also dropped" some={replacement.dropped} />
      {/if}
    {/if}
  </div>
{/if}

<style>
  .badge {
    flex: none;
    min-width: 19px;
    padding: 0 3px;
    border-radius: 10px;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 11px;
    font-weight: 700;
    line-height: 19px;
    text-align: center;
  }
  .isKept {
    border-radius: 2px;
    background: var(--text);
    color: var(--bg);
  }
  .name {
    font-weight: 500;
  }
  .below {
    padding-left: 25px;
  }
  .adds {
    min-width: 50px;
    margin-top: 2px;
    text-align: right;
  }
  .detail {
    gap: 6px;
    margin: 6px 0 8px 9px;
    padding-left: 14px;
    border-left: 2px solid var(--accent);
    font-size: 12.5px;
  }
</style>
