<script lang="ts">
  import Close from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    label: string;
    onclose: () => void;
    heading: Snippet;
    /** What can be done with the selection. */
    children: Snippet;
  }

  let { label, onclose, heading, children }: Props = $props();
</script>

<div class="bar" role="group" aria-label={label}>
  <div class="row">
    <strong class="grow clipped">{@render heading()}</strong>
    <IconButton label="Deselect" icon={Close} onclick={onclose} />
  </div>
  <div class="row wrap">{@render children()}</div>
</div>

<style>
  .bar {
    padding: 6px 8px 12px 16px;
    border-top: 1px solid var(--border);
    background: var(--bg);
  }
</style>
