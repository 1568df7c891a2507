<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';

  interface Props {
    label: string;
    icon: LucideIcon;
    disabled?: boolean;
    onclick: () => unknown;
  }

  let { label, icon: Icon, disabled, onclick }: Props = $props();
</script>

<button type="button" class="button quiet icon" aria-label={label} title={label} {disabled} {onclick}>
  <Icon size={16} />
</button>
