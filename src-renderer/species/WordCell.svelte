<script lang="ts">
  import { capitalise } from '../../src-core/base/words/words';
  import type { WordSpec } from '../../src-core/model/species-fields';

  let {
    label,
    spec,
    value,
    onchange,
  }: { label: string; spec: WordSpec; value?: string; onchange: (word: string) => void } = $props();
</script>

<td class="word">
  <select
    data-word={value}
    aria-label={label}
    value={value ?? spec.blank.word}
    onchange={({ currentTarget }) => onchange(currentTarget.value)}
  >
    {#each [spec.blank.word, ...Object.keys(spec.words)] as word (word)}<option value={word}>
        {capitalise(word)}
      </option>{/each}
  </select>
</td>

<style>
  :where(select) {
    color: var(--text-muted);
  }
  [data-word] {
    color: var(--text);
    font-weight: 600;
  }
  [data-word='keep'] {
    color: var(--accent);
  }
  [data-word='exclude'] {
    color: var(--warning);
  }
</style>
