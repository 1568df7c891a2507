<script lang="ts">
  import Remove from '@lucide/svelte/icons/x';
  import IconButton from '../components/IconButton.svelte';
  import type { ListedFile } from './held-files';

  let { label, files }: { label: string; files: readonly ListedFile[] } = $props();
</script>

<ul aria-label={label}>
  {#each files as { title, name, detail, actions, remove }, place (place)}
    <li class="row">
      <div class="grow">
        <p class="name clipped" title={name}>{name}</p>
        <p class="hint clipped">{detail ? `${title} · ${detail}` : title}</p>
      </div>
      {#each actions as action (action.label)}
        <button class="button small" onclick={action.run}>{action.label}</button>
      {/each}
      <span class="remove">
        {#if remove}<IconButton label="Remove {name}" icon={Remove} onclick={remove} />{/if}
      </span>
    </li>
  {/each}
</ul>

<style>
  ul {
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--surface);
  }
  li {
    padding: 7px 6px 7px 14px;
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  .grow {
    min-width: 0;
  }
  .name {
    font-weight: 500;
  }
  .remove {
    flex: none;
    width: 30px;
  }
</style>
