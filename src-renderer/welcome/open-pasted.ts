import { call } from '../state/bridge';
import { openFiles } from '../state/take-files';

export async function openPasted(text: string): Promise<void> {
  await openFiles(await call('openText', { name: 'Pasted network', text }));
}
