<script lang="ts">
  import SpeciesName from '../components/SpeciesName.svelte';
  import { getWorkspace } from '../state/workspace';

  let { name }: { name: string } = $props();
  const { project } = getWorkspace();
</script>

{#if project.choosesSites}{name}{:else}<SpeciesName label={name} />{/if}
