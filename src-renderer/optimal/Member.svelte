<script lang="ts">
  import type { Contribution } from '../../src-core/analyse/answer/explain';
  import type { Replacement } from '../../src-core/analyse/answer/replacements';
  import type { DiversityScale } from '../../src-core/analyse/scale';
  import { showPart } from '../../src-core/output/wording/answer';
  import { IRREPLACEABLE, UNSETTLED, verdictLabel } from '../../src-core/output/wording/replacements';
  import { showFullScore } from '../../src-core/output/wording/scores';
  import Bar from '../components/Bar.svelte';
  import CategoryMark from '../components/CategoryMark.svelte';
  import { getWorkspace } from '../state/workspace';
  import Name from '../components/Name.svelte';
  import WithoutIt from './WithoutIt.svelte';

  interface Props extends Partial<Contribution> {
    candidate: number;
    /** Its place in the list, from 1, which is also its number on the map. */
    place: number;
    scale: DiversityScale;
    /** The most that any listed member adds. */
    most: number;
    replacement: Replacement | undefined;
    /** The Red List tables under which no best set holds it. */
    droppedBy?: readonly string[];
  }

  let { candidate, place, adds, onlyHere, scale, most, replacement, droppedBy = [] }: Props = $props();
  const workspace = getWorkspace();
  const { project, results, focus } = workspace;
  const { candidates } = $derived(workspace);
  const name = $derived(candidates.names[candidate]);
  const remark = $derived(candidates.remarkOn(candidate));
  const category = $derived(candidates.categoryOf(candidate));
  const tables = $derived(droppedBy.map((table) => table.toUpperCase()).join(' or '));
  const selected = $derived(focus.selectedOf(project.noun));
  const isOpen = $derived(selected.length === 1 && selected[0] === candidate);
  const label = $derived(replacement && verdictLabel(replacement, project.noun, scale));
  // "Not settled" would only flicker while the search for substitutes goes on.
  const isAwaited = $derived(label === UNSETTLED && results.replacements.state === 'running');
</script>

<button
  class="item"
  aria-expanded={isOpen}
  onclick={() => focus.select(isOpen ? [] : [candidate], project.noun)}
>
  <span class="row">
    {#if candidates.isNumbered}
      <span class="badge number" class:isKept={candidates.kept.includes(candidate)}>{place}</span>
    {:else if category}
      <CategoryMark {category} />
    {/if}
    <span class="name clipped" data-testid="chosen-{project.noun}" title={name}>
      <Name label={name} noun={project.noun} />
    </span>
    {#if remark}<span class="remark hint clipped" title={remark}>{remark}</span>{/if}
    {#if label && !isAwaited}
      <span class="tag" class:good={label === IRREPLACEABLE || replacement?.verdict === 'needed'}>
        {label}
      </span>
    {/if}
  </span>
  {#if adds !== undefined}
    <span class="row" class:below={candidates.isNumbered} title="Adds {showFullScore(adds, project.unit)}">
      <Bar share={adds / most} />
      <span class="adds hint number">+{showPart(scale, adds)}</span>
    </span>
  {/if}
  {#if tables}<span class="dropped">Not chosen under {tables}</span>{/if}
</button>
{#if isOpen}<WithoutIt {candidate} {adds} {onlyHere} {scale} known={replacement} />{/if}

<style>
  .badge {
    flex: none;
    min-width: 19px;
    padding: 0 3px;
    border-radius: 10px;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 11px;
    font-weight: 700;
    line-height: 19px;
    text-align: center;
  }
  .isKept {
    border-radius: 2px;
    background: var(--text);
    color: var(--bg);
  }
  .name {
    font-weight: 500;
  }
  .remark {
    flex: 1;
  }
  .tag {
    margin-left: auto;
  }
  .below {
    padding-left: 25px;
  }
  .adds {
    min-width: 50px;
    margin-top: 2px;
    text-align: right;
  }
  .dropped {
    color: var(--warning);
    font-size: 11.5px;
  }
</style>
