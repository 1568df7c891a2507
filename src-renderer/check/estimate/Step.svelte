<script lang="ts">
  import Tick from '@lucide/svelte/icons/check';
  import type { Snippet } from 'svelte';

  interface Props {
    number: number;
    title: string;
    isDone: boolean;
    children: Snippet;
  }

  let { number, title, isDone, children }: Props = $props();
</script>

<li>
  <span class="mark" class:isDone aria-hidden="true">
    {#if isDone}<Tick size={13} strokeWidth={3} />{:else}{number}{/if}
  </span>
  <div class="stack">
    <h3>{title}</h3>
    {@render children()}
  </div>
</li>

<style>
  li {
    display: grid;
    grid-template-columns: 22px minmax(0, 1fr);
    gap: 12px;
  }
  h3 {
    margin-bottom: -4px;
    line-height: 22px;
  }
  .mark {
    display: grid;
    place-items: center;
    height: 22px;
    border-radius: 50%;
    background: var(--surface-hover);
    font-size: 12px;
    font-weight: 600;
  }
  .isDone {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
