<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';

  interface Props {
    label: string;
    /** What the tooltip adds to the label. */
    hint?: string;
    icon: LucideIcon;
    disabled?: boolean;
    onclick: () => unknown;
  }

  let { label, hint = '', icon: Icon, disabled, onclick }: Props = $props();
</script>

<button type="button" class="button quiet icon" aria-label={label} title={label + hint} {disabled} {onclick}>
  <Icon size={16} />
</button>
