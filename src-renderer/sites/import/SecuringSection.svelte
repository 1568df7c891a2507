<script lang="ts">
  import { withChange } from '../../../src-core/model/site-options';
  import SecuringQuestion from '../SecuringQuestion.svelte';
  import type { SiteDraft } from './site-draft.svelte';

  let { draft }: { draft: SiteDraft } = $props();
  const options = $derived(draft.occurrencesJob.latest?.options ?? {});
  const usesAmounts = $derived(options.presence === 'amount');

  function useAmounts(isUsed: boolean): void {
    const changed = withChange(options, { presence: isUsed ? 'amount' : 'any' });
    draft.occurrences &&= { ...draft.occurrences, options: changed };
  }
</script>

<div class="stack">
  <SecuringQuestion
    target={draft.rangeTarget}
    hasAmounts={usesAmounts || options.presence === 'chance'}
    onchange={(target) => (draft.rangeTarget = target)}
  />
  {#if options.layout === 'marxan'}
    <label class="row">
      <input
        type="checkbox"
        checked={usesAmounts}
        onchange={({ currentTarget }) => useAmounts(currentTarget.checked)}
      />
      Use Marxan's amounts, and its targets for the species that have one
    </label>
  {/if}
</div>

<style>
  div {
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--bg);
  }
</style>
