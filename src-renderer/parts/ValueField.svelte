<script lang="ts">
  import { InputError } from '../../src-core/notice/input-error';
  import { messages } from '../state/messages.svelte';

  interface Props {
    label: string;
    value: string;
    placeholder?: string;
    /** Called on Enter or on leaving. It throws an `InputError` to refuse the text. */
    oncommit: (text: string) => unknown;
  }

  let { label, value, placeholder, oncommit }: Props = $props();

  function commit({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    const text = field.value;
    if (text === value) return;
    // The field shows what the study holds, which a refused or equal value leaves as it is.
    field.value = value;
    try {
      oncommit(text.trim());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      messages.fault(error.fault);
    }
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.key === 'Enter') commit(event);
    if (event.key === 'Escape') event.currentTarget.value = value;
  }
</script>

<input
  class="number"
  type="text"
  inputmode="decimal"
  aria-label={label}
  data-committed={value}
  {value}
  {placeholder}
  {onkeydown}
  onblur={commit}
  onfocus={({ currentTarget }) => currentTarget.select()}
/>

<style>
  input {
    width: 100%;
    text-align: right;
    text-overflow: ellipsis;
  }
</style>
