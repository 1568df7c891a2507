<script lang="ts">
  import type { Opened } from '../../src-core/api/bridge/bridge';
  import { countOf } from '../../src-core/base/words/words';
  import type { NamePair } from '../../src-core/model/name-settings';
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import LongList from '../components/LongList.svelte';
  import Name from '../components/Name.svelte';
  import { Job } from '../state/job.svelte';
  import { messages } from '../state/messages.svelte';
  import { getWorkspace } from '../state/workspace';
  import type { ImportAction } from './import-types';

  let { file }: { file: Opened } = $props();
  const { project } = getWorkspace();
  const written = project.study.tables?.flatMap(({ names }) => names);
  const job = new Job('readNames', {
    input: () => ({ ...project.networkSpec, table: file.sourceId, written }),
  });

  async function apply(table: NamePair[]): Promise<boolean> {
    const names = { ...project.completion.names, table };
    if (!(await project.revise({ names, namesSource: file.sourceId }))) return false;
    const text = `The tips now go by the names of ${file.name}.`;
    messages.show({ key: 'imported', isOfLastChange: true, tone: 'success', text });
    return true;
  }

  export function action(): ImportAction {
    const pairs = job.output;
    return {
      label: pairs ? `Use ${countOf(pairs.length, 'name')}` : 'Use the names',
      run: pairs && (() => apply(pairs)),
    };
  }
</script>

<JobFault {job} />
{#if job.output}
  <div>
    <p class="pair hint"><strong>Label in the network</strong><strong>Name to use</strong></p>
    <LongList label="Names to use" items={job.output} page={8}>
      {#snippet item({ tip, name })}
        <p class="pair"><span>{tip}</span><span><Name label={name} /></span></p>
      {/snippet}
    </LongList>
  </div>
  {#if project.completion.names?.table}<p class="callout warning">
      It replaces the table of names in use.
    </p>{/if}
{:else if job.state === 'running'}
  <Busy text="Reading the table…" />
{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
    padding: 4px 10px;
    border-bottom: 1px solid var(--border);
  }
</style>
