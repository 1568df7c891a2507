<script lang="ts">
  import Close from '@lucide/svelte/icons/x';
  import { onMount, type Snippet } from 'svelte';
  import { app } from '../state/app.svelte';
  import { messages } from '../state/messages.svelte';
  import IconButton from './IconButton.svelte';
  import Messages from './Messages.svelte';

  interface Props {
    title: string;
    /** The width in pixels. */
    width: number;
    /** What the user's choices in the dialog are about. If it is given, closing asks before it throws them away. */
    draftOf?: unknown;
    children: Snippet;
    footer?: Snippet;
  }

  let { title, width, draftOf, children, footer }: Props = $props();
  let dialog: HTMLDialogElement;
  /** What `draftOf` was when the user last chose or typed something. */
  let editedDraft = $state.raw<unknown>();
  let isAsking = $state(false);

  function noteEdit({ type, target }: Event): void {
    if (type === 'input' || (target as Element).closest('button')) editedDraft = draftOf;
    isAsking = false;
  }

  function close(): void {
    messages.clearErrors();
    dialog.close();
  }

  function askOrClose(): void {
    if (app.hasUnusedChoices) isAsking = !isAsking;
    else close();
  }

  /** The browser would close the dialog at the second Escape, whatever its `cancel` event was told. */
  function onkeydown(event: KeyboardEvent): void {
    const { key, target, defaultPrevented } = event;
    const clearsSearch =
      target instanceof HTMLInputElement && target.type === 'search' && target.value !== '';
    if (key !== 'Escape' || defaultPrevented || clearsSearch) return;
    event.preventDefault();
    askOrClose();
  }

  $effect(() => void (app.hasUnusedChoices = draftOf !== undefined && draftOf === editedDraft));

  onMount(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('.body :is(textarea, button:enabled)')?.focus();
    return () => queueMicrotask(() => opener?.focus());
  });
</script>

<svelte:window {onkeydown} />

<dialog
  bind:this={dialog}
  aria-label={title}
  style:width="{width}px"
  onclose={() => (app.dialog = undefined)}
>
  <div class="top row">
    <h2 class="grow">{title}</h2>
    <IconButton label="Close" icon={Close} onclick={askOrClose} />
  </div>
  <div class="body pane" oninputcapture={noteEdit} onclickcapture={noteEdit}>{@render children()}</div>
  {#if isAsking}
    <div class="bottom row asking" role="group" aria-label="Close without using your choices?">
      <strong class="grow">Close without using your choices?</strong>
      <button class="button" onclick={close}>Discard them</button>
      <button class="button primary" {@attach (button) => button.focus()} onclick={() => (isAsking = false)}>
        Keep working
      </button>
    </div>
  {:else if footer}<div class="bottom row">{@render footer()}</div>{/if}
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
  .asking {
    background: var(--warning-soft);
  }
</style>
