<script lang="ts">
  import type { Opened } from '../../src-core/api/bridge/bridge';
  import type { ImportAction } from '../import/import-types';
  import EstimateSteps from './estimate/EstimateSteps.svelte';

  let { file }: { file: Opened } = $props();
  let steps = $state.raw<{ action(): ImportAction }>();

  export function action(): ImportAction {
    return steps?.action() ?? { label: 'Estimate lengths' };
  }
</script>

<EstimateSteps files={{ id: file.sourceId, name: file.name }} bind:this={steps} />
