<script lang="ts">
  import type { Shape } from '../../src-core/output/figure/shapes';
  import { shapesSvg } from '../../src-core/output/figure/shapes-svg';

  let { shapes }: { shapes: readonly Shape[] } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- `Markup` has every text escaped. -->
<g>{@html shapesSvg(shapes).text}</g>

<style>
  g :global(path) {
    pointer-events: none;
  }
  g :global([font-weight]) {
    font-weight: 600;
  }
</style>
