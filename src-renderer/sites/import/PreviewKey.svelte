<script lang="ts">
  import { classColours, colourScale } from '../../../src-core/output/map/map-colours';
  import { mapPalette } from '../map/scene.svelte';

  /** `words` stand for the values 0, 1 and so on. */
  let { title, values, words }: { title: string; values: ArrayLike<number>; words?: readonly string[] } =
    $props();
  const scale = $derived(colourScale(values));
  const colours = $derived(classColours(scale, mapPalette()));
</script>

<div class="key hint" data-testid="preview-key">
  <span>{title}</span>
  <div class="ramp">
    {#each colours as colour, i (i)}<span style:background={colour}></span>{/each}
    {#each scale.labels as { text, at }, i (i)}<small style:left="{(100 * at) / colours.length}%">
        {words?.[Number(text)] ?? text}
      </small>{/each}
  </div>
</div>

<style>
  .key {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: start;
    gap: 14px;
    padding: 0 10px 12px 0;
    line-height: 10px;
  }
  .ramp {
    position: relative;
    display: flex;
    height: 10px;
  }
  .ramp span {
    flex: 1;
  }
  small {
    position: absolute;
    top: 13px;
    font-size: 10px;
    translate: -50%;
  }
</style>
