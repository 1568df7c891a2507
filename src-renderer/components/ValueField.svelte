<script lang="ts">
  import { InputError } from '../../src-core/base/input-error';
  import { messages } from '../state/messages.svelte';
  import { forgetTyping } from '../state/typing';
  import { registerField } from './typed-field';

  interface Props {
    label: string;
    value: string;
    /** A shorter form of the value, shown while the field is not being edited. */
    brief?: string;
    placeholder?: string;
    isText?: boolean;
    /** Receives the text on Enter or on leaving, and throws an `InputError` to refuse it. */
    oncommit: (text: string) => unknown;
  }

  let { label, value, brief, placeholder, isText = false, oncommit }: Props = $props();
  let field: HTMLInputElement;
  let shown = '';

  /** The field shows what the study holds, which a refused or equal value leaves as it is. */
  function reset(): void {
    const whole = value;
    const short = brief ?? value;
    field.value = shown = field === document.activeElement ? whole : short;
    forgetTyping(field);
  }

  $effect(reset);
  $effect(() => registerField(field, commit));

  function commit(): boolean {
    const text = field.value;
    const before = shown;
    reset();
    if (text === before) return true;
    messages.clearErrors();
    try {
      oncommit(text.trim());
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      messages.fault(error.fault);
      return false;
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    if (event.key !== 'Escape') return;
    // Dropping what was typed must not also close the dialog round the field.
    if (field.value !== shown) event.preventDefault();
    reset();
  }

  function onfocus(): void {
    reset();
    field.select();
  }
</script>

<input
  class:number={!isText}
  type="text"
  inputmode={isText ? 'text' : 'decimal'}
  aria-label={label}
  bind:this={field}
  {placeholder}
  {onkeydown}
  onblur={commit}
  {onfocus}
/>

<style>
  input {
    width: 100%;
    text-overflow: ellipsis;
  }
  .number {
    text-align: right;
  }
</style>
