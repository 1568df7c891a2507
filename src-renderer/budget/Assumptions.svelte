<script lang="ts">
  import { getWorkspace } from '../state/workspace';
  import MissingCosts from './MissingCosts.svelte';

  const { project } = getWorkspace();
  /** The code of the assumption whose choices are on show. */
  let open = $state<string>();
</script>

{#if project.assumptions.length > 0}
  <ul class="stack" aria-label="Assumptions">
    {#each project.assumptions as { code, message, isWarning }, i (i)}
      {@const gap = code === 'missing-costs' && project.assumptions[i + 1]?.code !== code && project.costGap}
      <li class="callout stack" class:warning={isWarning}>
        <p>
          {message}
          {#if gap}
            <button
              class="link"
              aria-expanded={open === code}
              onclick={() => (open = open === code ? undefined : code)}
            >
              {open === code ? 'Done' : 'Change'}
            </button>
          {/if}
        </p>
        {#if gap && open === code}<MissingCosts {gap} />{/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  li {
    gap: 4px;
    padding: 7px 10px;
    font-size: 12px;
  }
</style>
