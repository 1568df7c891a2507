<script lang="ts">
  import Danger from '@lucide/svelte/icons/circle-alert';
  import Success from '@lucide/svelte/icons/circle-check';
  import Warning from '@lucide/svelte/icons/triangle-alert';
  import Close from '@lucide/svelte/icons/x';
  import { messages } from '../state/messages.svelte';
  import FaultText from './FaultText.svelte';
  import IconButton from './IconButton.svelte';

  const ICONS = { success: Success, warning: Warning, danger: Danger };
</script>

<div class="messages stack">
  {#each messages.list as message (message)}
    {@const { tone, text, fault, action } = message}
    {@const Icon = ICONS[tone]}
    <div class="message" role={tone === 'success' ? 'status' : 'alert'}>
      <span class="mark {tone}"><Icon size={18} /></span>
      <div class="text grow">
        {#if text}<p class:title={fault}>{text}</p>{/if}
        {#if fault}<FaultText {fault} />{/if}
      </div>
      {#if action}<button
          class="button small"
          onclick={() => {
            messages.dismiss(message);
            action.run();
          }}
        >
          {action.label}
        </button>{/if}
      <IconButton label="Dismiss" icon={Close} onclick={() => messages.dismiss(message)} />
    </div>
  {/each}
</div>

<style>
  .messages {
    position: fixed;
    bottom: 20px;
    left: 50%;
    z-index: 20;
    align-items: center;
    width: min(560px, 90vw);
    translate: -50%;
    pointer-events: none;
  }
  .message {
    display: flex;
    gap: 10px;
    align-items: flex-start;
    max-width: 100%;
    padding: 8px 8px 8px 14px;
    border: 1px solid var(--border-strong);
    border-radius: 12px;
    background: var(--surface);
    box-shadow: var(--shadow);
    pointer-events: auto;
  }
  .text,
  .mark {
    padding-block: 5px;
  }
  .mark {
    display: flex;
  }
  .title {
    font-weight: 600;
  }
  .success {
    color: var(--accent);
  }
  .warning {
    color: var(--warning);
  }
  .danger {
    color: var(--danger);
  }
</style>
