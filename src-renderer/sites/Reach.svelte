<script lang="ts">
  import { formatShare, shareOf } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { getWorkspace } from '../state/workspace';

  const { project, results, species, sites, focus } = getWorkspace();
  const answer = $derived(results.displayedAnswer);
  const homeless = $derived(project.joined?.speciesInNoSite ?? []);
</script>

{#if answer?.reachable !== undefined && answer.isComparable}
  {@const floor = answer.averted ? answer.unprotected : 0}
  <p class="hint" data-testid="reach">
    All {sites.excluded.length > 0 || project.missingCosts === 'exclude' ? 'allowed' : ''} sites together
    {answer.averted ? 'avert' : 'keep'}
    {formatShare(shareOf(answer.reachable - floor, answer.total - floor))}.
    {#if homeless.length > 0}
      <button class="link" onclick={() => focus.select(homeless.flatMap((name) => species.find(name) ?? []))}>
        {countOf(homeless.length, 'species is', 'species are')} in no site.
      </button>
    {/if}
  </p>
{/if}
