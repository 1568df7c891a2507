<script lang="ts" module>
  let drawn = $state(0);
</script>

<script lang="ts">
  import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
  import { PRINT_PALETTE as palette } from '../../src-core/output/figure/palette';
  import { annotate } from '../../src-core/output/figure/rings';
  import { findMajorTree } from '../../src-core/output/layout/major-tree';
  import { DEFAULT_VIEW as view } from '../../src-core/output/layout/view-options';
  import RowStage from './rows/RowStage.svelte';
  import type { StageContent } from './stage';
  import { loadFonts } from './theme';

  // Cytoscape's first drawings are slow, while its code is still being compiled. So a few small simulated networks
  // are drawn out of sight while the user chooses a file.
  const DRAWINGS = 4;
  const PAUSE_MILLISECONDS = 300;
  const size = { width: 600, height: 560 };

  function sample(seed: number): StageContent {
    const network = simulateNetwork({ species: 40, reticulations: 20, seed });
    const tree = findMajorTree(network);
    const marks = { chosen: [0], gamma: network.length.map((_, edge) => (edge % 3) / 2) };
    return {
      tree,
      annotations: annotate(tree),
      marks,
      view,
      layoutOptions: view,
      size,
      palette,
      chosenWord: '',
    };
  }

  const ignore = (): void => {};

  $effect(() => {
    if (drawn > DRAWINGS) return;
    const timer = setTimeout(() => void loadFonts().then(() => drawn++), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  });
</script>

{#if drawn > 0 && drawn <= DRAWINGS}
  {#key drawn}
    <div style:width="{size.width}px" style:height="{size.height}px">
      <RowStage
        content={sample(drawn)}
        onready={ignore}
        onsummary={ignore}
        onhover={ignore}
        onactivate={ignore}
      />
    </div>
  {/key}
{/if}

<style>
  div {
    position: fixed;
    visibility: hidden;
  }
</style>
