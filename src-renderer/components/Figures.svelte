<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Term from './Term.svelte';

  let {
    figures,
  }: { figures: readonly { name: string; value: string; term?: ComponentProps<typeof Term>['is'] }[] } =
    $props();
</script>

<dl>
  {#each figures as { name, value, term } (name)}
    <div>
      <dt class="hint">
        {#if term}<Term is={term}>{name}</Term>{:else}{name}{/if}
      </dt>
      <dd class="number">{value}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    gap: 6px;
  }
  div {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column-reverse;
    justify-content: flex-end;
    padding: 8px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  dd {
    font-size: 17px;
    font-weight: 600;
  }
</style>
