<script lang="ts">
  import Remove from '@lucide/svelte/icons/x';
  import { countOf, listOf } from '../../src-core/base/words/words';
  import { pluralNoun } from '../../src-core/model/candidate-kinds';
  import { describeBudget } from '../../src-core/model/problem';
  import { readableName } from '../../src-core/output/wording/names';
  import { describeGap } from '../../src-core/output/wording/proof';
  import Busy from '../components/Busy.svelte';
  import IconButton from '../components/IconButton.svelte';
  import JobFault from '../components/JobFault.svelte';
  import LongList from '../components/LongList.svelte';
  import Name from '../components/Name.svelte';
  import { Job } from '../state/job.svelte';
  import { messages } from '../state/messages.svelte';
  import { getWorkspace } from '../state/workspace';
  import NameList from './NameList.svelte';
  import Review from './Review.svelte';

  const workspace = getWorkspace();
  const { project, results } = workspace;
  const { candidates } = $derived(workspace);
  const { mine, mineElsewhere: absent } = $derived(candidates);
  const budget = $derived(project.budget.kind === 'goal' ? results.answer?.budget : project.budget);

  const completion = new Job('completeSelection', {
    manual: true,
    input: () =>
      budget && project.isSolvable ? { ...project.modelSpec, budget, selection: mine } : undefined,
  });

  async function complete(): Promise<void> {
    const solution = await completion.start();
    if (solution === undefined) return;
    const added = solution.chosen.length - mine.length;
    const proof =
      solution.status === 'optimal'
        ? 'No other completion keeps more.'
        : `This completion is ${describeGap(solution, results.displayedSet)}.`;
    messages.show({
      key: 'completed',
      tone: 'success',
      text: `Added ${countOf(added, candidates.noun)}. ${proof}`,
    });
    if (added > 0) candidates.setMine(solution.chosen);
  }
</script>

<div class="pane">
  {#if mine.length === 0}
    <div class="stack">
      <h2>How good is your own list?</h2>
      <p class="hint">
        {candidates.words.pick}, or paste their names, to hold them against the best set of the same size or
        cost.
      </p>
    </div>
  {:else}
    <Review />
    <div class="stack">
      {#if completion.state === 'running'}
        <Busy text="Completing…" stop="Stop completing" onstop={() => completion.stop()} />
      {:else if budget && project.isSolvable}
        <button
          class="button"
          title="Keep all of these, and spend the rest of the budget as well as possible"
          onclick={complete}
        >
          Complete optimally {budget.kind === 'count' ? 'to' : 'within'}
          {describeBudget(budget, candidates.noun)}
        </button>
      {/if}
      <JobFault job={{ fault: completion.fault, start: complete }} />
    </div>
    <div>
      <div class="row">
        <h2 class="eyebrow grow">{countOf(mine.length, candidates.noun)}</h2>
        <button class="link" onclick={() => candidates.setMine([], [])}>Clear</button>
      </div>
      <LongList label="My {pluralNoun(candidates.noun)}" items={mine} page={20}>
        {#snippet item(one)}
          <div class="row">
            <span class="grow clipped">
              <Name label={candidates.names[one]} noun={candidates.noun} />
            </span>
            <IconButton
              label="Remove {candidates.names[one]}"
              icon={Remove}
              onclick={() => candidates.toggleMine([one])}
            />
          </div>
        {/snippet}
      </LongList>
    </div>
  {/if}
  {#if absent.length > 0}<p class="callout warning">
      Not in {candidates.words.missingFrom}, and so not counted: {listOf(
        absent.map((name) => readableName(name, candidates.noun)),
        10,
      )}.
      <button class="link" onclick={() => candidates.setMine(mine, [])}> Remove </button>
    </p>{/if}
  <NameList />
  {#if mine.length === 0 && results.answer}
    {@const { chosen } = results.answer}
    <button class="link" onclick={() => candidates.setMine(chosen)}>Start from the chosen set</button>
  {/if}
</div>
