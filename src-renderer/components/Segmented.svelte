<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    value: Value;
    options: readonly { value: Value; text: string; meaning?: string }[];
    onchange: (value: Value) => void;
  }

  let { label, value, options, onchange }: Props = $props();
</script>

<div class="segmented" role="group" aria-label={label}>
  {#each options as option (option.value)}
    <button
      aria-pressed={option.value === value}
      title={option.meaning}
      onclick={() => option.value !== value && onchange(option.value)}
    >
      {option.text}
    </button>
  {/each}
</div>
