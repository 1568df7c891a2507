import { app } from '../state/app.svelte';
import { call } from '../state/bridge';

export async function openPasted(text: string): Promise<void> {
  await app.open(await call('openText', { name: 'Pasted network', text }));
}
