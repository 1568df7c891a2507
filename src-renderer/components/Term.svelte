<script lang="ts" module>
  const MEANINGS = {
    diversity:
      'Network phylogenetic diversity (Network-PD): the expected branch length whose features survive in at least one species.',
    splitDiversity:
      'The summed weight of the splits that have a surviving species on their side away from the root.',
    split: 'A division of all the species into two sides, with a weight.',
    loss: 'All diversity, less what is expected to survive if no species is protected.',
    expectation:
      'What is truly expected to survive. Network-PD overstates it, as it counts an uncertain species twice where its paths meet.',
    edge: 'Taking species from the top of the EDGE2 ranking, for as long as the budget lasts.',
    hybrid:
      'A node with several parents. The reticulation number counts the parents beyond the first of each.',
    blob: 'A tangle: a largest part of the network that no cut of a single branch can split.',
    level: 'The largest number of reticulations in one blob. A tree has level 0.',
    greedy: 'Taking, again and again, the species or site that adds the most for its cost.',
    richest: 'Taking the sites with the most species, however much they overlap.',
    outgroup:
      'The species known to lie outside all the others. The root goes on the branch that leads to them.',
  };
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  let { is, children }: { is: keyof typeof MEANINGS; children: Snippet } = $props();
</script>

<span class="term" title={MEANINGS[is]}>{@render children()}</span>
