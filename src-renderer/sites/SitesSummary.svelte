<script lang="ts">
  import type { ScoredSet } from '../../src-core/api/jobs/outputs';
  import { formatCount } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import { app } from '../state/app.svelte';
  import { getWorkspace } from '../state/workspace';

  let { set }: { set: ScoredSet } = $props();
  const { species, sites } = getWorkspace();
  const { length: reserves } = $derived(sites.reserves);
  const { length: kept } = $derived(sites.kept);
  const { length: held } = $derived(set.protectedSpecies);
  const holding = $derived.by(() => {
    const isOne = set.chosen.length === 1;
    const subject = isOne ? 'it' : 'they';
    const verb = sites.hasChances ? 'may hold' : isOne ? 'holds' : 'hold';
    const who = reserves > 0 ? `With ${countOf(reserves, 'reserve')}, ${subject}` : isOne ? 'It' : 'They';
    return `${who} ${verb}${set.targets ? ' part of the range of' : ''}`;
  });
</script>

<p class="hint" data-testid="protected">
  {holding}
  {held === species.names.length && held > 1 ? 'all' : `${formatCount(held)} of the`}
  {countOf(species.names.length, 'species')}.
  {#if kept > 0}
    {countOf(kept, 'site')} must be kept, and {kept === 1 ? 'counts' : 'count'} towards the budget.
  {/if}
  {#if reserves === 0}
    <button class="link" onclick={() => (app.dialog = 'reserves')}>Are any sites protected already?</button>
  {/if}
</p>
