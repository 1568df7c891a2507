<script lang="ts">
  import type { Opened } from '../../src-core/api/bridge/bridge';
  import type { TablePreview } from '../../src-core/api/jobs/adding';
  import { formatCount } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import type { Mapping } from '../../src-core/input/species/mapping';
  import type { NameSettings } from '../../src-core/model/name-settings';
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import NameMatching from '../names/NameMatching.svelte';
  import { Job } from '../state/job.svelte';
  import { messages } from '../state/messages.svelte';
  import { getWorkspace } from '../state/workspace';
  import Findings from './Findings.svelte';
  import type { ImportAction } from './import-types';
  import MappingTable from './MappingTable.svelte';

  let { file }: { file: Opened } = $props();
  const workspace = getWorkspace();
  const { project, results, focus } = workspace;
  let mapping = $state.raw<Partial<Mapping>>();
  /** They join the study only with the table. */
  let names = $state.raw<NameSettings | undefined>(project.completion.names);
  let wantsOnlyListed = $state<boolean>();

  const job = new Job('previewTable', {
    input: () => ({
      ...project.networkSpec,
      completion: { ...project.completion, names },
      table: file.sourceId,
      mapping,
    }),
    scope: () => file,
  });
  const preview = $derived(job.latest);
  const { tips } = $derived(project.loaded);
  const listed = $derived(preview?.rows.length ?? 0);
  const fields = $derived(Object.keys(preview?.mapping.columns ?? {}));
  const isList = $derived(fields.every((field) => ['name', 'family', 'order'].includes(field)));
  const offersScope = $derived(listed > 0 && listed < tips.length && (isList || listed < tips.length / 2));
  // A few costs are seldom meant as the whole study, and neither is what is left of a long table whose names do not match.
  const isRegional = $derived(
    isList || (fields.includes('category') && (preview?.rowCount ?? 0) < tips.length / 2),
  );
  const onlyListed = $derived(wantsOnlyListed ?? (project.study.onlyListed === true || isRegional));

  async function apply(table: TablePreview): Promise<boolean> {
    const isAdded = await project.revise({
      names,
      table: { id: file.sourceId, name: file.name, mapping: table.mapping },
      onlyListed: offersScope ? onlyListed : undefined,
    });
    if (isAdded) tell(table);
    return isAdded;
  }

  function tell({ mapping: { columns }, rows }: TablePreview): void {
    const spend = {
      label: 'Budget in money',
      run: () => {
        const { candidates } = workspace;
        project.change({
          budget: candidates.budgetFor('money', results.displayedAnswer?.chosen ?? candidates.kept),
        });
      },
    };
    const hasUnusedCosts = columns.cost !== undefined && project.spend === 'count';
    // Categories change the answer, which says more than the table would.
    if (!isList && columns.category === undefined) focus.show('species');
    messages.show({
      key: 'imported',
      isOfLastChange: true,
      tone: hasUnusedCosts ? 'warning' : 'success',
      text: `Imported ${countOf(rows.length, 'species')}.${hasUnusedCosts ? ' Costs count only under a budget in money.' : ''}`,
      action: hasUnusedCosts ? spend : undefined,
    });
  }

  export function action(): ImportAction {
    const table = job.output;
    return {
      label: preview ? `Import ${countOf(listed, 'species')}` : 'Import',
      run: table?.faults.length === 0 ? () => apply(table) : undefined,
    };
  }
</script>

<JobFault {job} />
{#if preview}
  <p><strong data-testid="species-read">{preview.statement}</strong></p>
  <MappingTable {preview} oncorrect={(corrected) => (mapping = corrected)} />
  <Findings {preview} {isList} oncorrect={(corrected) => (mapping = corrected)} />
  {#if offersScope}
    <label class="callout row" class:good={onlyListed}>
      <input
        type="checkbox"
        checked={onlyListed}
        onchange={({ currentTarget }) => (wantsOnlyListed = currentTarget.checked)}
      />
      <span>
        <strong>Study only the listed species.</strong>
        They are {formatCount(listed)} of the network's {formatCount(tips.length)}. Otherwise the others can
        be chosen too.
      </span>
    </label>
  {/if}
  <NameMatching
    resolution={preview.resolution}
    {tips}
    settings={names ?? {}}
    onchange={(changed) => (names = changed)}
  />
{:else if job.state === 'running'}
  <Busy text="Reading the table…" />
{/if}
