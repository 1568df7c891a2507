<script lang="ts">
  import { formatCount } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import LengthsCaveat from '../check/LengthsCaveat.svelte';
  import { describeReading } from '../sites/findings';
  import { app } from '../state/app.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';
  import MissingCosts from './MissingCosts.svelte';
  import RedListChoice from './RedListChoice.svelte';
  import SecuringChoice from './SecuringChoice.svelte';

  const { project, focus } = getWorkspace();
  /** The code of the assumption whose choices are on show. */
  let open = $state<string>();
  const siteNotices = new Job('siteNotices', {
    input: () => {
      const { sites, ...modelSpec } = project.modelSpec;
      return sites && project.rows.length > 0 ? { ...modelSpec, sites } : undefined;
    },
  });
  // What secures a species goes first, so that it is in view beside the answer however long the list.
  const assumptions = $derived([
    ...project.assumptions.filter(({ code }) => code === 'securing-rule'),
    ...project.assumptions.filter(({ code }) => code !== 'securing-rule'),
    ...(siteNotices.output ?? []).map((notice) => ({ ...notice, isWarning: true })),
  ]);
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
      {@const isLast = assumptions[i + 1]?.code !== code}
      {@const gap = code === 'missing-costs' && isLast && project.costGap}
      {@const redList = code === 'red-list' && isLast && project.redList}
      <li class="stack" class:isWarning>
        <p>
          {message}
          {#if code === 'sites-read'}
            {reading}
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
        {#if open === code}
          {#if code === 'securing-rule'}<SecuringChoice />{/if}
          {#if gap}<MissingCosts {gap} />{:else if redList}<RedListChoice settings={redList} />{/if}
        {/if}
      </li>
    {/each}
  </ul>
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
</style>
