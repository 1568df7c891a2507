import type { Command } from '../../src-core/bridge/vocabulary';
import { bridge } from './bridge';

/** Carries out these menu items for as long as the calling component lives. */
export function onCommands(handlers: Partial<Record<Command, () => unknown>>): void {
  $effect(() => bridge.on('command', (command) => void handlers[command]?.()));
}

/** Whether the focus is in typed text that the study does not hold, to which Undo then belongs. */
export function isTyping(): boolean {
  const field = document.activeElement;
  if (field instanceof HTMLTextAreaElement) return field.value !== '';
  if (!(field instanceof HTMLInputElement) || !['text', 'search'].includes(field.type)) return false;
  return field.value !== (field.dataset.committed ?? '');
}
