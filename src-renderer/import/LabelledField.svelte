<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import ValueField from '../components/ValueField.svelte';

  let { width, ...field }: ComponentProps<typeof ValueField> & { width: number } = $props();
</script>

<div style:width="{width}px">
  <span class="hint">{field.label}</span>
  <ValueField {...field} />
</div>

<style>
  div {
    display: grid;
    gap: 2px;
  }
</style>
