<script lang="ts">
  import { DEFAULT_VIEW } from '../../src-core/layout/view-options';
  import type { DrawingProps } from './drawing-props';

  let { network, view = $bindable(DEFAULT_VIEW) }: DrawingProps = $props();
</script>

<p>{network.species.length} species, {view.branches}</p>
