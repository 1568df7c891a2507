<script lang="ts">
  import { formatCount } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { Clades } from '../../src-core/output/layout/clades';
  import { findMajorTree } from '../../src-core/output/layout/major-tree';
  import { namedClades, type NamedClade } from '../../src-core/output/layout/named-clades';
  import { rowsBySpecies } from '../../src-core/output/layout/species-columns';
  import { matcher } from '../components/search';
  import NamePartsText from '../drawing/NamePartsText.svelte';
  import { getWorkspace } from '../state/workspace';
  import { changeScope } from './change-scope';

  const MOST_OFFERED = 4;

  const { project, species } = getWorkspace();
  const { network, rows } = $derived(project);
  const clades = $derived(namedClades(new Clades(findMajorTree(network), rowsBySpecies(network, rows))));
  let query = $state('');
  const found = $derived.by(() => {
    if (query.trim() === '') return [];
    const fits = matcher(query);
    return clades
      .filter(({ name }) => fits(name.text))
      .sort((a, b) => a.name.text.length - b.name.text.length);
  });

  function keep({ span }: NamedClade): void {
    const names = species.namesOf(span);
    query = '';
    changeScope(project, 'clade', () => names);
  }
</script>

{#if clades.length > 0}
  <input
    type="search"
    aria-label="Find a clade by its name"
    placeholder="A clade, order, family or genus…"
    bind:value={query}
    onkeydown={({ key }) => key === 'Enter' && found.length === 1 && keep(found[0])}
  />
  {#each found.slice(0, MOST_OFFERED) as clade (clade.name.text)}
    <div class="row wrap">
      <button class="button small" onclick={() => keep(clade)}>
        <span class="clipped">Keep <NamePartsText parts={[clade.name]} /></span>
      </button>
      <span class="hint">
        {countOf(clade.size, 'species')}{#if clade.others > 0}, {formatCount(clade.others)} of them not of that
          name{/if}
      </span>
    </div>
  {/each}
  {#if found.length > MOST_OFFERED}
    <span class="hint">and {formatCount(found.length - MOST_OFFERED)} more</span>
  {:else if found.length === 0 && query.trim() !== ''}
    <span class="hint">No clade of the study has such a name.</span>
  {/if}
{/if}
