<script lang="ts">
  import { formatCount } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import type { Assumption } from '../../src-core/model/assumptions';
  import { saysWhatWasRead } from '../../src-core/model/reading-assumptions';
  import LengthsCaveat from '../check/LengthsCaveat.svelte';
  import { describeReading } from '../sites/findings';
  import { app } from '../state/app.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';
  import { briefAssumption } from './brief-assumption';
  import MissingCosts from './MissingCosts.svelte';
  import RedListChoice from './RedListChoice.svelte';
  import SecuringChoice from './SecuringChoice.svelte';

  /** The most routine lines that a low window gives in full. More are shortened, to leave room for the curve. */
  const MOST_IN_FULL = 2;

  const { project, sites, focus } = getWorkspace();
  /** The code of the assumption whose choices are on show. */
  let open = $state<string>();
  const siteNotices = new Job('siteNotices', {
    input: () => {
      const { sites, ...modelSpec } = project.modelSpec;
      return sites && project.rows.length > 0 ? { ...modelSpec, sites } : undefined;
    },
  });
  /** Warnings go first, then what secures a species, and last the lines that only say what was read. */
  const placeOf = (one: Assumption): number =>
    one.isWarning ? 0 : one.code === 'securing-rule' ? 1 : saysWhatWasRead(one) ? 3 : 2;
  const assumptions = $derived(
    [
      ...project.assumptions,
      ...(siteNotices.output ?? []).map((notice) => ({ ...notice, isWarning: true })),
    ].sort((a, b) => placeOf(a) - placeOf(b)),
  );
  const isLong = $derived(assumptions.filter(({ isWarning }) => !isWarning).length > MOST_IN_FULL);
  let wantsFull = $state(false);
  const briefs = $derived.by(() => {
    if (!isLong || wantsFull) return [];
    const { redList, siteSettings } = project;
    const sources = {
      redList,
      sites: siteSettings,
      hasTargets: sites.hasTargets,
      reserveCount: sites.reserves.length,
    };
    return assumptions.map((one) => (one.code === open ? undefined : briefAssumption(one, sources)));
  });
  const reading = $derived(describeReading(project.modelSpec.sites?.occurrences.options));
  const studied = $derived(project.network.species.length);
  const tips = $derived(project.loaded.tips.length);
</script>

{#snippet toggle(code: string, label?: string)}
  <button
    class="link"
    aria-label={open === code ? undefined : label}
    aria-expanded={open === code}
    onclick={() => (open = open === code ? undefined : code)}
  >
    {open === code ? 'Done' : 'Change'}
  </button>
{/snippet}

{#snippet openSiteFiles(text: string, label: string)}
  <button class="link" aria-label={label} onclick={() => (app.dialog = 'site-files')}>{text}</button>
{/snippet}

{#if assumptions.length > 0 || studied < tips}
  <ul aria-label="Assumptions">
    {#if studied < tips}
      <li>
        <p>
          {formatCount(studied)} of the file's {countOf(tips, 'species')}
          {studied === 1 ? 'is' : 'are'} studied.
          <button class="link" aria-label="Change the scope" onclick={() => focus.show('scope')}>
            Change
          </button>
        </p>
      </li>
    {/if}
    {#each assumptions as { code, message, isWarning }, i (i)}
      {@const isLast = !assumptions.slice(i + 1).some((later) => later.code === code)}
      {@const gap = code === 'missing-costs' && isLast && project.costGap}
      {@const redList = code === 'red-list' && isLast && project.redList}
      {@const text = code === 'sites-read' ? `${message} ${reading}` : message}
      <li class="stack" class:isWarning>
        <p data-brief={briefs[i]} title={briefs[i] && text}>
          <span>{text}</span>
          {#if code === 'sites-read'}
            {@render openSiteFiles('Change', 'Change how the sites are read')}
          {:else if code === 'taxonomy'}
            <button class="link" onclick={() => (app.dialog = 'replace-tree')}>Replace the tree…</button>
          {:else if code.endsWith('split-root')}
            <button class="link" aria-label="Change the outgroup" onclick={() => focus.show('check')}>
              Change
            </button>
          {:else if code === 'securing-rule'}
            {@render toggle(code, 'Change what secures a species')}
          {:else if code === 'reserves'}
            <button class="link" aria-label="Change the reserves" onclick={() => (app.dialog = 'reserves')}>
              Change
            </button>
          {:else if isWarning && project.joined?.notices.some((notice) => notice.message === message)}
            {@render openSiteFiles('Settle', 'Settle how the sites are read')}
          {/if}
          {#if gap}{@render toggle(code)}{:else if redList}{@render toggle(code, 'Change the chances')}{/if}
        </p>
        {#if code === 'uncertain-lengths'}<LengthsCaveat />{/if}
        {#if open === code && isLast}
          {#if code === 'securing-rule'}<SecuringChoice />{/if}
          {#if gap}<MissingCosts {gap} />{:else if redList}<RedListChoice settings={redList} />{/if}
        {/if}
      </li>
    {/each}
  </ul>
  {#if isLong}
    <button class="link full" aria-expanded={wantsFull} onclick={() => (wantsFull = !wantsFull)}>
      {wantsFull ? 'Shorten these' : 'Read these in full'}
    </button>
  {/if}
{/if}

<style>
  ul {
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--surface-hover);
    font-size: 12px;
    line-height: 1.35;
  }
  li {
    gap: 6px;
    padding: 6px 10px;
  }
  li + li {
    border-top: 1px solid var(--bg);
  }
  .isWarning {
    background: var(--warning-soft);
  }
  .full {
    display: none;
  }
  @media (max-height: 900px) {
    .full {
      display: block;
      align-self: end;
      margin-top: -4px;
      font-size: 11.5px;
    }
    [data-brief] {
      display: flex;
      gap: 6px;
      margin-block: -3px;
    }
    [data-brief]::before {
      flex: 1;
      content: attr(data-brief);
    }
    [data-brief] span {
      display: none;
    }
  }
</style>
