<script lang="ts">
  let { share, muted = false }: { share: number; muted?: boolean } = $props();
</script>

<span class="track" aria-hidden="true">
  <span class:muted style:width="{Math.min(Math.max(share || 0, 0), 1) * 100}%"></span>
</span>

<style>
  span {
    display: block;
    height: 4px;
    border-radius: 2px;
    background: var(--accent);
  }
  .track {
    flex: 1;
    background: var(--border);
  }
  .muted {
    background: var(--text-muted);
  }
</style>
