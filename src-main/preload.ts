import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge, JobEnd, Reply } from '../src-core/api/bridge/bridge';
import type { Channel } from './channels';

function ask<Value>(channel: Channel, message: unknown): Promise<Reply<Value>> {
  return ipcRenderer.invoke(channel, message);
}

/** Listeners get the payload alone: Electron's event object would hand the page `ipcRenderer` itself. */
function listen<Payload>(channel: Channel, key: unknown, listener: (payload: Payload) => void): () => void {
  const forward = (_event: unknown, sentKey: unknown, payload: Payload): void => {
    if (sentKey === key) listener(payload);
  };
  ipcRenderer.on(channel, forward);
  return () => void ipcRenderer.off(channel, forward);
}

/** A file's path, empty unless the user handed it over. The prototype's getter cannot be fooled by a look-alike. */
function pathOf(file: File): string {
  if (webUtils !== undefined) return webUtils.getPathForFile(file);
  return Reflect.get(File.prototype, 'path', file);
}

async function describe(file: File): Promise<object> {
  const path = pathOf(file);
  return path === '' ? { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) } : { path };
}

let tickets = 0;
ipcRenderer.setMaxListeners(100);

const bridge: Bridge<Record<string, { input: unknown; progress: unknown; output: unknown }>> = {
  call: (name, ...[input]) => ask('call', { name, input }),
  on: (name, listener) => listen('event', name, listener),
  openDropped: async (...files) => ask('drop', await Promise.all(files.map(describe))),
  async run(name, input, { slot, onProgress }) {
    const ticket = ++tickets;
    const endListening = listen('progress', ticket, (progress) => onProgress?.(progress));
    const reply = await ask<JobEnd<unknown>>('run', { ticket, slot, name, input }).finally(endListening);
    return reply.ok ? reply.value : { kind: 'failed', fault: reply.fault };
  },
  stop: (slot) => void ask('stop', slot),
};

contextBridge.exposeInMainWorld('netpd', bridge);
