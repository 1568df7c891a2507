<script lang="ts">
  import { formatCount } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { describeBudget } from '../../src-core/model/problem';
  import Busy from '../components/Busy.svelte';
  import JobFault from '../components/JobFault.svelte';
  import { getWorkspace } from '../state/workspace';
  import Frequencies from './Frequencies.svelte';
  import Shortfalls from './Shortfalls.svelte';

  const workspace = getWorkspace();
  const { project, results } = workspace;
  const { candidates } = $derived(workspace);
  const { answer } = $derived(results);
  const count = $derived(project.loaded.networkCount);
  const { sample } = results;
  const { job } = sample;
  const { question } = $derived(sample);
  const budget = $derived(question?.budget ?? answer?.budget);
  const compared = $derived(new Set(question?.current));
  const isCurrent = $derived(
    answer?.chosen.length === compared.size &&
      candidates.namesOf(answer.chosen).every((name) => compared.has(name)),
  );
  const setName = $derived.by(() => {
    if (isCurrent || question === undefined) return 'current set';
    const { networkIndex } = question;
    return networkIndex === project.loaded.networkIndex
      ? 'earlier set'
      : `set of network ${networkIndex + 1}`;
  });
  const all = $derived(job.latest);
  const tried = $derived(all ? all.networks.length + all.skipped.length : 0);
</script>

<div class="pane">
  <p class="hint">
    Solve every network of the file{budget ? ` for ${describeBudget(budget, candidates.noun)}` : ''}, to see
    how much the choice depends on which one is right.
  </p>
  {#if job.state === 'running'}
    <Busy
      text="Solved {formatCount(tried)} of {formatCount(count)}…"
      done={tried / count}
      onstop={() => job.stop()}
    />
  {:else if tried < count}
    {#if all}<p class="callout warning">
        Stopped after {formatCount(tried)} of {countOf(count, 'network')}.
      </p>{/if}
    <button class="button primary" disabled={!answer} onclick={() => answer && sample.solve(answer)}>
      Solve all {countOf(count, 'network')}
    </button>
  {:else if answer && !isCurrent}
    <button class="button" onclick={() => sample.solve(answer)}>Compare the current set instead</button>
  {/if}
  <JobFault {job} />
  {#if all && all.skipped.length > 0}
    {@const [{ index, fault }] = all.skipped}
    <p class="callout warning">
      {countOf(all.skipped.length, 'network was', 'networks were')} left out. Network {index + 1}: {fault.problem}
      {fault.remedy}
    </p>
  {/if}
  {#if all && all.networks.length > 0}
    <Frequencies noun={candidates.noun} {all} {compared} {setName} />
    <Shortfalls networks={all.networks} {setName} />
  {/if}
</div>
