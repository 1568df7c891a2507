<script lang="ts">
  import Close from '@lucide/svelte/icons/x';
  import { onMount, type Snippet } from 'svelte';
  import { app } from '../state/app.svelte';
  import IconButton from './IconButton.svelte';
  import Messages from './Messages.svelte';

  interface Props {
    title: string;
    /** The width in pixels. */
    width: number;
    children: Snippet;
    footer?: Snippet;
  }

  let { title, width, children, footer }: Props = $props();
  let dialog: HTMLDialogElement;

  onMount(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('.body :is(textarea, button:enabled)')?.focus();
    return () => queueMicrotask(() => opener?.focus());
  });
</script>

<dialog
  bind:this={dialog}
  aria-label={title}
  style:width="{width}px"
  onclose={() => (app.dialog = undefined)}
>
  <div class="top row">
    <h2 class="grow">{title}</h2>
    <IconButton label="Close" icon={Close} onclick={() => dialog.close()} />
  </div>
  <div class="body pane">{@render children()}</div>
  {#if footer}<div class="bottom row">{@render footer()}</div>{/if}
  <!-- All that lies outside a modal dialog is out of reach. -->
  <Messages />
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 48px);
    max-height: calc(100vh - 48px);
    padding: 0;
    border: 1px solid var(--border);
    border-radius: 14px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: rgb(8 18 20 / 45%);
  }
  .top {
    padding: 14px 14px 6px 22px;
    font-size: 16px;
  }
  .body {
    flex: 1 1 auto;
    gap: 14px;
    padding: 4px 22px 20px;
  }
  .bottom {
    gap: 8px;
    justify-content: flex-end;
    padding: 12px 22px;
    border-top: 1px solid var(--border);
  }
</style>
