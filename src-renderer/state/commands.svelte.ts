import type { Command } from '../../src-core/api/bridge/vocabulary';
import { bridge } from './bridge';

/** Carries out these menu items for as long as the calling component lives. */
export function onCommands(handlers: Partial<Record<Command, () => unknown>>): void {
  $effect(() => bridge.on('command', (command) => void handlers[command]?.()));
}
