<script lang="ts">
  import { listOf } from '../../src-core/base/words/words';
  import { describeUnmatched } from '../../src-core/input/names/name-lists';
  import LongList from '../components/LongList.svelte';
  import Term from '../components/Term.svelte';
  import { Job } from '../state/job.svelte';
  import { getWorkspace } from '../state/workspace';

  const { project, species, focus } = getWorkspace();
  const { outgroup } = $derived(project.completion);
  const { splits } = $derived(project.network);
  let text = $state('');
  /** Why the last outgroup was refused. It is cleared when the network changes. */
  let refusal = $derived.by((): string | undefined => void project.loaded);
  let showsValid = $state(false);

  const roots = new Job('roots', { input: () => (showsValid && !splits ? project.networkSpec : undefined) });
  const valid = $derived(
    roots.output ? [...roots.output.species.map((name) => [name]), ...roots.output.groups] : [],
  );

  /** Under a few notes the field sits at the foot of the panel, with its answer out of sight. */
  const bringIntoView = (element: HTMLElement): void => element.scrollIntoView({ block: 'center' });

  async function rootOn(names: readonly string[] | undefined): Promise<void> {
    const fault = await project.attempt(({ completion }) => ({
      completion: { ...completion, outgroup: names },
    }));
    refusal = fault?.problem;
    showsValid = fault !== undefined;
    if (fault === undefined) text = '';
  }

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const found = await species.match(text);
    if (found === undefined) return;
    if (found.unmatched.length === 0) await rootOn(species.namesOf(found.matched));
    else refusal = `No species matches ${listOf(found.unmatched.map(describeUnmatched), 5)}.`;
  }
</script>

<div class="stack">
  <h3 class="eyebrow">Root</h3>
  {#if outgroup?.length}
    <p>
      Rooted on <strong>{listOf(outgroup, 6)}</strong>.
      <button class="link" onclick={() => rootOn(undefined)}>
        {splits ? 'Root on the farthest species' : "Use the file's root"}
      </button>
    </p>
  {:else}
    <p class="hint">
      Diversity is measured from the root. To move it, name an <Term is="outgroup">outgroup</Term> or click it in
      the drawing.
    </p>
  {/if}
  <form class="row" {onsubmit}>
    <input
      id="outgroup"
      class="grow"
      type="text"
      aria-label="Outgroup"
      placeholder="One species, or several with commas"
      bind:value={text}
    />
    <button class="button" disabled={text.trim() === ''}>Root here</button>
  </form>
  {#if focus.selected.length > 0}
    {@const names = species.namesOf(focus.selected)}
    <button class="link" onclick={() => rootOn(names)}>Root on {listOf(names, 3)}</button>
  {/if}
  {#key refusal}
    {#if refusal}<p class="callout danger" role="alert" {@attach bringIntoView}>{refusal}</p>{/if}
  {/key}
  {#if !splits}<details bind:open={showsValid}>
      <summary class="hint">Outgroups that the hybrids allow</summary>
      {#if roots.output && valid.length === 0}<p>No other root is possible.</p>{/if}
      <LongList label="Valid outgroups" items={valid} page={8}>
        {#snippet item(names)}<button class="item link" onclick={() => rootOn(names)}>
            {listOf(names, 4)}
          </button>{/snippet}
      </LongList>
    </details>{/if}
</div>
