<script lang="ts">
  import { countOf } from '../../src-core/base/words/words';
  import { suggestedFirst } from '../../src-core/input/names/name-lists';
  import LongList from '../components/LongList.svelte';
  import Name from '../components/Name.svelte';
  import { assignName, reopenName } from './decisions';
  import type { MatchingProps } from './matching-props';
  import NamePicker from './NamePicker.svelte';

  const PAGE = 6;

  let { resolution, tips, settings, mayShare, onchange }: MatchingProps = $props();
  const { matches, ignored, unmatchedNames, unmatchedTips } = $derived(resolution);
  const ambiguous = $derived(
    resolution.ambiguous.flatMap(({ names, tips }) => names.map((name) => ({ name, tips }))),
  );
  const decided = $derived(
    (settings.decisions ?? []).filter(({ name }) => matches.has(name) || ignored.includes(name)),
  );
  const freeTips = $derived(unmatchedTips.map(({ name }) => name));
  const written = $derived([...unmatchedNames.map(({ name }) => name), ...matches.keys()]);
  const hasRows = $derived(ambiguous.length + unmatchedNames.length + decided.length > 0);
  const source = $derived(mayShare ? 'data' : 'table');
  let showsTips = $state(false);

  const give = (name: string, some: readonly string[], leaveOut?: readonly string[]): void =>
    onchange(assignName(settings, name, some, leaveOut));

  /** Gives a name one more tip, beside those that it has. */
  function addTip(name: string, tip: string): void {
    const earlier = decided.find((one) => one.name === name);
    const own = earlier?.tips ?? matches.get(name)?.tips.map((one) => tips[one]) ?? [];
    give(name, [...own, tip], earlier?.leaveOut);
  }
</script>

{#snippet setAside(name: string)}
  <button class="link" aria-label="Set aside {name}" onclick={() => give(name, [])}>Set aside</button>
{/snippet}

{#if hasRows || showsTips}
  <div class="pairs">
    <div class="pair head hint"><span>In the {source}</span><span>In the network</span></div>
    <LongList label="Ambiguous names" items={ambiguous} page={PAGE}>
      {#snippet item({ name, tips: fitting })}
        <div class="pair">
          <span>{name}</span>
          <div class="row wrap">
            {#each fitting as tip (tip)}
              {@const others = fitting.filter((other) => other !== tip)}
              <button
                class="button small"
                title={others.length > 0 ? 'The other tips are left out of the study' : undefined}
                onclick={() => give(name, [tip], others)}
              >
                <span class="clipped">
                  {others.length > 0 ? 'Keep only' : 'Use'}
                  <Name label={tip} />
                </span>
              </button>
            {/each}
            {#if fitting.length > 1}
              <button class="button small" onclick={() => give(name, fitting)}>
                Give to all {fitting.length}
              </button>
            {/if}
          </div>
          {@render setAside(name)}
        </div>
      {/snippet}
    </LongList>
    <LongList label="Unmatched names" items={suggestedFirst(unmatchedNames)} page={PAGE}>
      {#snippet item({ name, suggestions })}
        <div class="pair">
          <span>{name || '(no name)'}</span>
          {#key name}
            <NamePicker
              label="Find the tip of {name}"
              placeholder="Find its tip…"
              names={mayShare ? tips : freeTips}
              {suggestions}
              original={name}
              verb="Use"
              onpick={(tip) => give(name, [tip])}
            />
          {/key}
          {@render setAside(name)}
        </div>
      {/snippet}
    </LongList>
    <LongList label="Settled names" items={decided} page={PAGE}>
      {#snippet item({ name, tips: given, leaveOut = [] })}
        <div class="pair">
          <span>{name}</span>
          <div class="row wrap">
            {#each given as tip (tip)}<span class="tag good clipped"><Name label={tip} /></span>
            {:else}<span class="tag">Set aside</span>{/each}
            {#if leaveOut.length > 0}<span class="hint">{countOf(leaveOut.length, 'tip')} left out</span>{/if}
          </div>
          <button
            class="link"
            aria-label="Reopen {name}"
            onclick={() => onchange(reopenName(settings, name))}
          >
            Reopen
          </button>
        </div>
      {/snippet}
    </LongList>
    <LongList label="Tips without a name" items={showsTips ? suggestedFirst(unmatchedTips) : []} page={PAGE}>
      {#snippet item({ name: tip, suggestions })}
        <div class="pair">
          {#key tip}
            <NamePicker
              label="Find the name of {tip}"
              placeholder="Find its name…"
              names={written}
              {suggestions}
              original={tip}
              verb="Take"
              onpick={(name) => addTip(name, tip)}
            />
          {/key}
          <span><Name label={tip} /></span>
        </div>
      {/snippet}
    </LongList>
  </div>
{/if}
{#if unmatchedTips.length > 0}
  <p class="hint">
    {countOf(unmatchedTips.length, 'tip of the network is', 'tips of the network are')} not in the {source}.
    <button class="link" aria-expanded={showsTips} onclick={() => (showsTips = !showsTips)}>
      {showsTips ? 'Hide' : 'Show'}
      {unmatchedTips.length === 1 ? 'it' : 'them'}
    </button>
  </p>
{/if}

<style>
  .pairs {
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .pairs > :global(div > .link) {
    margin: 0 10px 8px;
  }
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 4fr) 60px;
    gap: 12px;
    align-items: center;
    min-height: 35px;
    padding: 4px 10px;
    border-top: 1px solid var(--border);
  }
  .head {
    min-height: 0;
    border: 0;
    background: var(--bg);
    font-weight: 600;
  }
  .pair > .link {
    font-size: 12px;
    text-align: right;
  }
  .button,
  .tag {
    max-width: 100%;
    font-size: 12px;
  }
</style>
