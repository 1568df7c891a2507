import { History } from './history.svelte';

/*
 * Undo for text that the study does not hold yet. Chromium keeps one list of edits for the whole page, committed
 * or not, so its undo would retype a field that was left long ago. Here each field has a history of its own.
 */

type TextField = HTMLInputElement | HTMLTextAreaElement;

interface Typed {
  readonly text: string;
  readonly start: number | null;
  readonly end: number | null;
}

const histories = new WeakMap<TextField, History<Typed>>();

function isTextField(target: unknown): target is TextField {
  if (target instanceof HTMLTextAreaElement) return true;
  return target instanceof HTMLInputElement && ['text', 'search'].includes(target.type);
}

function typedIn({ value, selectionStart, selectionEnd }: TextField): Typed {
  return { text: value, start: selectionStart, end: selectionEnd };
}

/** A history ends when the app itself rewrites the field. */
function historyOf(field: TextField): History<Typed> | undefined {
  const history = histories.get(field);
  return history?.present.text === field.value ? history : undefined;
}

export function beforeTyping({ target }: Event): void {
  if (isTextField(target) && historyOf(target) === undefined)
    histories.set(target, new History(typedIn(target)));
}

export function afterTyping(event: Event): void {
  const { target } = event;
  if (!isTextField(target) || historyOf(target) !== undefined) return;
  const { inputType } = event as Partial<InputEvent>;
  histories.get(target)?.push(typedIn(target), inputType === 'insertFromPaste' ? undefined : inputType);
}

/** Ends the history of a field whose text was committed or dropped. */
export function forgetTyping(field: TextField): void {
  histories.delete(field);
}

/** Undoes (-1) or redoes (1) typing in the focused field. False if there is none, and the step is the study's. */
export function stepTyping(step: -1 | 1): boolean {
  const field = document.activeElement;
  if (field instanceof HTMLInputElement && field.type === 'number') {
    // Such a field commits each valid number at once, and drops anything else when it is left.
    const isUnfinished = step === -1 && (field.value === '' || !field.validity.valid);
    const before = field.value;
    if (isUnfinished) field.dispatchEvent(new FocusEvent('blur'));
    return field.value !== before;
  }
  if (!isTextField(field)) return false;
  const history = historyOf(field);
  const typed = history?.peek(step);
  if (history === undefined || typed === undefined) return false;
  history.move(step);
  field.value = typed.text;
  field.setSelectionRange(typed.start, typed.end);
  field.dispatchEvent(new Event('input', { bubbles: true }));
  return true;
}
