<script lang="ts">
  import { formatCount } from '../../../src-core/base/words/numbers';
  import { countOf, listOf } from '../../../src-core/base/words/words';
  import { SITE_ROLES } from '../../../src-core/model/site-layouts';
  import type { SiteTableOptions } from '../../../src-core/model/site-options';
  import type { Site } from '../../../src-core/model/sites';
  import type { Job } from '../../state/job.svelte';
  import FirstRows from '../../import/FirstRows.svelte';
  import Degrees from './Degrees.svelte';
  import FileSection from './FileSection.svelte';
  import Findings from './Findings.svelte';
  import { ROLE_NAMES, withUse } from './reading-options';
  import TableChoices from '../../import/TableChoices.svelte';

  interface Props {
    name: string;
    job: Job<'previewSiteTable'>;
    /** As the user has set them. */
    given: SiteTableOptions | undefined;
    onchange: (options: SiteTableOptions) => void;
    onremove?: () => void;
  }

  let { name, job, given, onchange, onremove }: Props = $props();
  // The columns stay on show after a choice that cannot be read, so that it can be mended.
  let table = $state.raw<typeof job.output>();
  $effect(() => void (job.output && (table = job.output)));
  const options = $derived(job.output?.options ?? given ?? {});

  function summarise(sites: readonly Site[]): string {
    const say = (test: (site: Site) => boolean, words: string): string[] =>
      sites.some(test) ? [`${formatCount(sites.filter(test).length)} ${words}`] : [];
    const parts = [
      ...say(({ cost }) => cost !== undefined, 'with a cost'),
      ...say(({ status }) => status === 'keep', 'to keep'),
      ...say(({ status }) => status === 'exclude', 'excluded'),
    ];
    return `${countOf(sites.length, 'site')}${parts.length > 0 ? `: ${listOf(parts)}` : ''}.`;
  }
</script>

<FileSection
  title="Table of sites"
  {name}
  {job}
  {onremove}
  map={job.latest?.map}
  summary={job.latest && summarise(job.latest.sites)}
>
  {#snippet controls()}
    <TableChoices sheets={table?.sheets ?? []} {options} {onchange} />
    <Degrees value={options.degrees} onchange={(degrees) => onchange({ ...options, degrees })} />
  {/snippet}
  {#if table}
    <FirstRows
      {table}
      useOf={(column) => SITE_ROLES.find((role) => options.columns?.[role] === column) ?? ''}
      choices={SITE_ROLES.map((role) => [role, ROLE_NAMES[role]] as const)}
      onuse={(column, use) =>
        onchange({ ...options, columns: withUse(options.columns, column, use), degrees: undefined })}
    />
  {/if}
  <Findings notices={job.latest ? [...job.latest.notices, ...job.latest.joining] : []} />
</FileSection>
