<script lang="ts">
  import Busy from '../components/Busy.svelte';
  import { app } from '../state/app.svelte';

  const SLOW_MILLISECONDS = 300;
  let isSlow = $state(false);

  $effect(() => {
    isSlow = false;
    if (app.opening === undefined) return;
    const timer = setTimeout(() => (isSlow = true), SLOW_MILLISECONDS);
    return () => clearTimeout(timer);
  });
</script>

{#if isSlow && app.opening}<div>
    <Busy text="Reading {app.opening}…" onstop={() => app.cancelOpening()} />
  </div>{/if}

<style>
  div {
    position: fixed;
    top: 64px;
    left: 50%;
    z-index: 20;
    width: 380px;
    padding: 12px 16px;
    border: 1px solid var(--border-strong);
    border-radius: 12px;
    background: var(--surface);
    box-shadow: var(--shadow);
    translate: -50%;
  }
</style>
