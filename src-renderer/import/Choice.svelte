<script lang="ts" generics="Value">
  interface Props {
    label: string;
    value: Value;
    options: readonly (readonly [Value, string])[];
    onchange: (value: Value) => void;
  }

  let { label, value, options, onchange }: Props = $props();
</script>

<label>
  <span class="hint">{label}</span>
  <select
    aria-label={label}
    value={options.findIndex(([one]) => one === value)}
    onchange={({ currentTarget }) => onchange(options[currentTarget.selectedIndex][0])}
  >
    {#each options as [, text], i (i)}<option value={i}>{text}</option>{/each}
  </select>
</label>

<style>
  label {
    display: grid;
    gap: 2px;
  }
  select {
    max-width: 240px;
  }
</style>
