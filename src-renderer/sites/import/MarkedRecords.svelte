<script lang="ts">
  import { countOf } from '../../../src-core/base/words/words';
  import type { RecordMark } from '../../../src-core/model/site-layouts';

  interface Props {
    marks: readonly { readonly mark: RecordMark; readonly count: number }[];
    noun?: string;
    leaveOut: readonly RecordMark[];
    onchange: (leaveOut: RecordMark[]) => void;
  }

  let { marks, noun = 'record', leaveOut, onchange }: Props = $props();
</script>

{#each marks as { mark, count } (mark)}
  <label class="row">
    <input
      type="checkbox"
      checked={leaveOut.includes(mark)}
      onchange={({ currentTarget }) =>
        onchange(currentTarget.checked ? [...leaveOut, mark] : leaveOut.filter((one) => one !== mark))}
    />
    Leave out {countOf(count, noun)} marked as {mark}
  </label>
{/each}
