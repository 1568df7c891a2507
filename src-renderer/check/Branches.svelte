<script lang="ts">
  import { isNumeral, toFraction, toNumeral } from '../../src-core/base/arithmetic/numeral';
  import { formatNumber } from '../../src-core/base/words/numbers';
  import { capitalise } from '../../src-core/base/words/words';
  import type { EdgeEdit } from '../../src-core/model/completion';
  import { edgesInto, isHybrid } from '../../src-core/model/network/network';
  import LongList from '../components/LongList.svelte';
  import ValueField from '../components/ValueField.svelte';
  import { getWorkspace } from '../state/workspace';
  import { edgeNamer, findEdges } from './branch-list';

  type Field = 'length' | 'probability';

  const { project, focus } = getWorkspace();
  const { network, draftEdge, assumed, edited, pending } = $derived(project.loaded);
  let query = $state('');
  let balances = $state(true);
  let section: HTMLElement;

  const nameOf = $derived(edgeNamer(network));
  const missing = $derived(new Set(pending));
  const { highlight } = $derived(focus);
  const edges = $derived(
    highlight && highlight.key !== 'row' && query === '' ? highlight.edges : findEdges(network, query),
  );

  $effect(() => {
    if (highlight?.key === 'branch') section.scrollIntoView({ block: 'nearest' });
  });

  function edit(edge: number, field: Field, text: string): void {
    if (text === '') return;
    const value = text.replace(',', '.');
    const edits: EdgeEdit[] = [{ edge: draftEdge[edge], [field]: value }];
    const others = edgesInto(network, network.child[edge]).filter((other) => other !== edge);
    if (
      field === 'probability' &&
      balances &&
      others.length === 1 &&
      isNumeral(value) &&
      toFraction(value).lte(1) &&
      toFraction(value).gte(0)
    ) {
      edits.push({ edge: draftEdge[others[0]], probability: toNumeral(toFraction(value).neg().add(1)) });
    }
    project.change(({ completion }) => ({
      completion: { ...completion, edits: [...(completion.edits ?? []), ...edits] },
    }));
  }
</script>

{#snippet cell(edge: number, field: Field, value: string)}
  {@const isMissing = field === 'length' && missing.has(edge)}
  {@const origin = edited[field].includes(edge)
    ? 'edited'
    : isMissing || assumed[field].includes(edge)
      ? 'assumed'
      : undefined}
  <span class="value {origin}" title={origin && capitalise(origin)}>
    <ValueField
      label="{capitalise(field)} of the branch {nameOf(edge)}"
      value={isMissing ? '' : value}
      brief={isMissing ? undefined : formatNumber(network[field][edge])}
      placeholder="missing"
      oncommit={(text) => edit(edge, field, text)}
    />
  </span>
{/snippet}

<div class="stack" bind:this={section}>
  <h3 class="eyebrow">Branches</h3>
  <p class="hint">
    Click a branch in the drawing, or find it by a species below it. Assumed values are amber; your own are
    bold.
  </p>
  <input
    type="search"
    aria-label="Find branches by species"
    placeholder="Find branches by species"
    bind:value={query}
  />
  <div class="line hint" aria-hidden="true">
    <span>Branch</span><span class="heading">Length</span><span class="heading">Probability</span>
  </div>
  <LongList label="Branches" items={edges} page={6}>
    {#snippet item(edge)}
      <div class="line">
        <button
          class="name"
          class:link={highlight?.edges.length === 1 && highlight.edges[0] === edge}
          title="Show in the drawing"
          onclick={() => focus.light({ key: 'row', edges: [edge] })}
        >
          {capitalise(nameOf(edge))}
        </button>
        {@render cell(edge, 'length', network.exactLength[edge])}
        {#if isHybrid(network, network.child[edge])}{@render cell(
            edge,
            'probability',
            network.exactProbability[edge],
          )}{/if}
      </div>
    {/snippet}
  </LongList>
  {#if network.edgeCount >= network.nodeCount}
    <label class="row hint">
      <input type="checkbox" bind:checked={balances} />Make a hybrid's two probabilities sum to 1 when I edit
      one
    </label>
  {/if}
</div>

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 76px 68px;
    gap: 6px;
    align-items: center;
    padding-block: 2px;
    font-size: 12px;
  }
  .line.hint {
    margin-bottom: -8px;
  }
  .heading {
    text-align: right;
  }
  .name {
    overflow-wrap: anywhere;
  }
  .assumed :global(input) {
    background: var(--warning-soft);
  }
  .edited {
    font-weight: 700;
  }
</style>
