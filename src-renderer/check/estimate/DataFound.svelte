<script lang="ts">
  import { countOf } from '../../../src-core/base/words/words';
  import NoticeLine from '../../components/NoticeLine.svelte';
  import Busy from '../../components/Busy.svelte';
  import JobFault from '../../components/JobFault.svelte';
  import LongList from '../../components/LongList.svelte';
  import { assignName } from '../../names/decisions';
  import NameMatching from '../../names/NameMatching.svelte';
  import { getWorkspace } from '../../state/workspace';
  import type { Estimation } from './estimation.svelte';
  import { findIndividuals } from './individuals';

  let { estimation, name }: { estimation: Estimation; name: string } = $props();
  const { project } = getWorkspace();
  const { preview, leaveOut } = $derived(estimation);
  const found = $derived(preview.latest && 'kind' in preview.latest ? preview.latest : undefined);
  const unmatched = $derived(found?.resolution.unmatchedNames.map(({ name }) => name) ?? []);
  const individuals = $derived(findIndividuals(unmatched, project.loaded.tips));

  function takeIndividuals(): void {
    estimation.names = individuals.reduce(
      (names, { name, tip }) => assignName(names, name, [tip]),
      estimation.names ?? {},
    );
  }

  function use(gene: string, isUsed: boolean): void {
    estimation.leaveOut = isUsed ? leaveOut.filter((one) => one !== gene) : [...leaveOut, gene];
  }
</script>

<JobFault job={preview} />
{#if found}
  {@const { kind, genes, notices, resolution } = found}
  <div class="found stack">
    <p data-testid="distances">
      <strong>{kind === 'matrix' ? 'A matrix of distances' : countOf(genes.length, 'gene tree')}</strong>
      in {name}
    </p>
    {#each notices as notice, at (at)}<NoticeLine {notice} />{/each}
    {#if individuals.length > 0}
      <div class="callout good row">
        <span class="grow">
          <strong>{countOf(individuals.length, 'name begins', 'names begin')} with that of a species</strong>,
          as “{individuals[0].name}” does with “{individuals[0].tip}”.
        </span>
        <button class="button small primary" onclick={takeIndividuals}>Count as individuals</button>
      </div>
    {/if}
    <NameMatching
      mayShare
      {resolution}
      tips={project.loaded.tips}
      settings={estimation.names ?? {}}
      onchange={(names) => (estimation.names = names)}
    />
    {#if unmatched.length > 0}
      <p class="hint">
        Several individuals may stand for one species: give each its tip here, or first add a table of
        individuals and species under Add data.
      </p>
    {/if}
    {#if genes.length > 1}
      <details>
        <summary class="hint">
          {leaveOut.length === 0 ? 'Leave out some genes' : `${countOf(leaveOut.length, 'gene')} left out`}
        </summary>
        <LongList label="Genes to use" items={genes} page={20}>
          {#snippet item(gene)}
            <label class="row">
              <input
                type="checkbox"
                checked={!leaveOut.includes(gene)}
                onchange={({ currentTarget }) => use(gene, currentTarget.checked)}
              />
              <span class="clipped" title={gene}>{gene}</span>
            </label>
          {/snippet}
        </LongList>
      </details>
    {/if}
  </div>
{:else if preview.state === 'running'}
  <Busy text="Reading {name}…" done={preview.progress?.share} onstop={() => preview.stop()} />
{:else if !preview.fault}
  <p class="hint">
    Reading was cancelled. <button class="link" onclick={() => preview.start()}>Read again</button>
  </p>
{/if}

<style>
  .found {
    gap: 4px;
    padding: 10px 12px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .found :global([data-testid='matched']) {
    font-weight: 400;
  }
  .callout,
  label {
    font-size: 12px;
  }
  details :global(ul) {
    margin-top: 6px;
    columns: 2;
  }
</style>
