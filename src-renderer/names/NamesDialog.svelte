<script lang="ts">
  import type { NameSettings } from '../../src-core/model/name-settings';
  import Busy from '../components/Busy.svelte';
  import Dialog from '../components/Dialog.svelte';
  import JobFault from '../components/JobFault.svelte';
  import Segmented from '../components/Segmented.svelte';
  import { app } from '../state/app.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';
  import NameMatching from './NameMatching.svelte';

  const { project } = getWorkspace();
  const job = new Job('nameMatches', {
    input: () => ({ source: project.source, study: project.study }),
    scope: () => project.source,
  });
  const files = $derived(job.latest ?? []);
  let place = $state('0');
  const file = $derived(files.at(Number(place)));
  const settings = $derived(project.completion.names ?? {});
  const change = (names: NameSettings): void => void project.revise({ names });
</script>

<Dialog title="Names" width={860}>
  <JobFault {job} />
  {#if files.length > 1}
    <Segmented
      label="File"
      value={place}
      options={files.map(({ name }, i) => ({ value: String(i), text: name }))}
      onchange={(value) => (place = value)}
    />
  {:else if file}
    <p class="hint">From {file.name}. Each decision takes effect at once, and is listed in the report.</p>
  {/if}
  {#if file}
    <NameMatching resolution={file.resolution} tips={project.loaded.tips} {settings} onchange={change} />
  {:else if job.state === 'running'}
    <Busy text="Matching names…" />
  {/if}
  {#snippet footer()}
    {#if !settings.table}
      <button class="button quiet" onclick={() => app.addData()}>Add a table of names…</button>
    {/if}
    <span class="grow"></span>
    <button class="button primary" onclick={() => (app.dialog = undefined)}>Done</button>
  {/snippet}
</Dialog>
