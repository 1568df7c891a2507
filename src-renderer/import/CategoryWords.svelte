<script lang="ts">
  import type { OwnCategories } from '../../src-core/input/species/mapping';
  import { CATEGORIES, CATEGORY_NAMES, type Category } from '../../src-core/model/red-list';
  import Choice from './Choice.svelte';

  interface Props {
    /** The texts of the table that are no standard category. */
    words: readonly string[];
    meanings: OwnCategories;
    onchange: (meanings: OwnCategories) => void;
  }

  const OPTIONS: readonly (readonly [Category | undefined, string])[] = [
    [undefined, 'Choose…'],
    ...CATEGORIES.map((category) => [category, `${category}, ${CATEGORY_NAMES[category]}`] as const),
  ];

  let { words, meanings, onchange }: Props = $props();
  const meaningOf = (word: string): Category | undefined => meanings.find(([one]) => one === word)?.[1];

  function define(word: string, category: Category | undefined): void {
    const others = meanings.filter(([one]) => one !== word);
    onchange(category === undefined ? others : [...others, [word, category]]);
  }
</script>

<div class="callout stack" class:warning={!words.every(meaningOf)}>
  <p>Say which Red List category each of these means.</p>
  <div class="row wrap">
    {#each words as word (word)}
      <Choice
        label="“{word}” means"
        value={meaningOf(word)}
        options={OPTIONS}
        onchange={(category) => define(word, category)}
      />
    {/each}
  </div>
</div>
