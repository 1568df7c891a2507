<script lang="ts">
  import { countOf } from '../../src-core/base/words/words';
  import { allowsAllSites } from '../../src-core/model/site-model';
  import { describeReach } from '../../src-core/output/wording/answer';
  import { getWorkspace } from '../state/workspace';

  const { project, results, species, sites, focus } = getWorkspace();
  const answer = $derived(results.displayedAnswer);
  const homeless = $derived(project.joined?.speciesInNoSite ?? []);
</script>

{#if answer?.reachable !== undefined && answer.isComparable && (!answer.targets || homeless.length > 0)}
  {@const areAllAllowed = allowsAllSites({
    sites: project.spend === 'money' ? project.siteRows.rows : sites.list,
  })}
  <p class="hint" data-testid="reach">
    <!-- Under targets the count of those met says more, and takes the room. -->
    {#if !answer.targets}{describeReach(answer, answer.reachable, areAllAllowed)}{/if}
    {#if homeless.length > 0}
      <button class="link" onclick={() => focus.select(homeless.flatMap((name) => species.find(name) ?? []))}>
        {countOf(homeless.length, 'species is', 'species are')} in no site.
      </button>
    {/if}
  </p>
{/if}
