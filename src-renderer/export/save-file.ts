import type { Written } from '../../src-core/api/bridge/bridge';
import type { ExportFormat } from '../../src-core/api/bridge/vocabulary';
import { svgToPng } from '../drawing/svg-to-png';
import { call } from '../state/bridge';
import { messages } from '../state/messages.svelte';
import type { Format } from './formats';

/** A name for a file made from the open one. */
export function nameAfter(opened: string, suffix: string): string {
  return `${opened.replace(/(?<=.)\.\w{1,8}(\.gz)?$/, '')}-${suffix}`;
}

export function announce(written: Written | undefined): boolean {
  if (written === undefined) return false;
  const action = { label: 'Show in folder', run: () => call('revealExport') };
  messages.show({ key: 'saved', tone: 'success', text: `Saved ${written.name}`, action });
  return true;
}

/** Whether the file was written. */
export async function saveReport(
  opened: string,
  { ending, suffix }: Format,
  bytes: Uint8Array,
): Promise<boolean> {
  const name = nameAfter(opened, suffix);
  const text = (): string => new TextDecoder().decode(bytes);
  if (ending === 'pdf') return announce(await call('exportPdf', { name, html: text() }));
  return saveExport(opened, suffix, ending, ending === 'png' ? await svgToPng(text()) : bytes);
}

/** Asks where to save a file that is named after the opened one, and says whether it was saved. */
export async function saveExport(
  opened: string,
  suffix: string,
  format: ExportFormat,
  content: string | Uint8Array,
): Promise<boolean> {
  return announce(await call('exportFile', { name: nameAfter(opened, suffix), format, content }));
}
