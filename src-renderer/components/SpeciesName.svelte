<script lang="ts">
  import { nameParts } from '../../src-core/output/wording/names';
  import NamePartsText from '../drawing/NamePartsText.svelte';

  let { label }: { label: string } = $props();
</script>

<NamePartsText parts={nameParts(label)} />
