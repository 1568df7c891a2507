<script lang="ts">
  import Choice from '../../import/Choice.svelte';

  const OPTIONS = [
    [true, 'Degrees'],
    [false, 'Plain x and y'],
  ] as const;

  let { value, onchange }: { value: boolean | undefined; onchange: (degrees: boolean) => void } = $props();
</script>

{#if value !== undefined}<Choice label="Coordinates" {value} options={OPTIONS} {onchange} />{/if}
