<script lang="ts">
  import type { Noun } from '../../src-core/model/candidate-kinds';
  import { candidateNameParts } from '../../src-core/output/wording/names';
  import NamePartsText from '../drawing/NamePartsText.svelte';

  let { label, noun = 'species' }: { label: string; noun?: Noun } = $props();
</script>

<NamePartsText parts={candidateNameParts(label, noun)} />
