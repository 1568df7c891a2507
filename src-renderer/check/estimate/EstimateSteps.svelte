<script lang="ts">
  import type { Snippet } from 'svelte';
  import { countOf, listOf } from '../../../src-core/base/words/words';
  import type { Attachment } from '../../../src-core/model/attachment';
  import { displayName } from '../../../src-core/output/wording/names';
  import Busy from '../../components/Busy.svelte';
  import FaultText from '../../components/FaultText.svelte';
  import type { ImportAction } from '../../import/import-types';
  import { getWorkspace } from '../../state/workspace';
  import DataFound from './DataFound.svelte';
  import { Estimation } from './estimation.svelte';
  import RootChoice from './RootChoice.svelte';
  import Step from './Step.svelte';

  const STAGES = {
    reading: 'Reading the data…',
    averaging: 'Averaging the genes…',
    fitting: 'Fitting the ages…',
  };

  /** `children` offer a choice of files. */
  let { files, children }: { files: Attachment | undefined; children?: Snippet } = $props();
  const { project, focus } = getWorkspace();
  const estimation = new Estimation(project, () => files);
  const { fit, preview, asksForRoot } = estimation;
  const { outgroup } = project.completion;
  const ownLengths = project.loaded.edited.length.length;

  async function run(): Promise<boolean> {
    const isDone = await estimation.run();
    if (isDone) focus.show('check');
    return isDone;
  }

  export function action(): ImportAction {
    return { label: 'Estimate lengths', run: estimation.isReady ? run : undefined };
  }

  const bringIntoView = (element: HTMLElement): void => element.scrollIntoView({ block: 'nearest' });
</script>

<ol class="stack" inert={fit.state === 'running'}>
  <Step number={1} title="The root" isDone={!asksForRoot || estimation.outgroup !== undefined}>
    {#if asksForRoot}
      <RootChoice onchoose={(names) => (estimation.outgroup = names)} />
    {:else}
      <p class="hint">
        {outgroup?.length ? `Rooted on ${listOf(outgroup.map(displayName), 4)}.` : "The file's own root."} Ages
        are measured from it, so if it is wrong, move it first under Check and complete.
      </p>
    {/if}
  </Step>
  <Step
    number={2}
    title="Gene trees or distances"
    isDone={preview.output?.resolution.unmatchedTips.length === 0}
  >
    {@render children?.()}
    {#if files}<DataFound {estimation} name={files.name} />{/if}
  </Step>
  <Step
    number={3}
    title="The age of the root, if you know it"
    isDone={estimation.rootAge.trim() !== '' && fit.fault?.code !== 'bad-root-age'}
  >
    <div class="row">
      <input
        class="age"
        aria-label="Age of the root"
        inputmode="decimal"
        placeholder="Optional"
        bind:value={estimation.rootAge}
      />
      <input class="age" aria-label="Unit of the age" placeholder="Unit" bind:value={estimation.unit} />
      <p class="hint grow">It scales all lengths alike, and does not change which species are best.</p>
    </div>
  </Step>
</ol>
{#if ownLengths > 0}
  <p class="callout warning">The estimate replaces the {countOf(ownLengths, 'length')} that you typed.</p>
{/if}
{#if fit.state === 'running'}
  <div {@attach bringIntoView}>
    <Busy
      text={STAGES[fit.progress?.stage ?? 'reading']}
      done={fit.progress?.share}
      onstop={() => fit.stop()}
    />
  </div>
{:else if fit.fault}
  <div class="callout danger" role="alert" {@attach bringIntoView}>
    <FaultText fault={fit.fault} />
    <p>The network is as it was.</p>
  </div>
{/if}

<style>
  ol {
    gap: 16px;
  }
  div {
    scroll-margin: 20px;
  }
  .age {
    width: 84px;
  }
  .age + p {
    margin-left: 6px;
  }
</style>
