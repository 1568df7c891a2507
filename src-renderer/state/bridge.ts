import type { Bridge, Calls, JobEnd } from '../../src-core/api/bridge/bridge';
import type { Jobs } from '../../src-core/api/jobs/jobs';
import { messages } from './messages.svelte';

export const bridge = (window as unknown as { netpd: Bridge<Jobs> }).netpd;

/** Asks main. A fault is shown to the user, and gives `undefined`. */
export async function call<Name extends keyof Calls>(
  name: Name,
  ...input: Parameters<Calls[Name]>
): Promise<ReturnType<Calls[Name]> | undefined> {
  const reply = await bridge.call(name, ...input);
  // A save that now works takes away the message of the one that failed.
  messages.keepOnly(({ key }) => key !== name);
  if (reply.ok) return reply.value;
  messages.show({ key: name, tone: 'danger', fault: reply.fault, isLasting: name === 'save' });
  return undefined;
}

/** The output of a job that finished. A fault is shown to the user, under `title`. */
export function outputOf<Output>(end: JobEnd<Output>, title?: string): Output | undefined {
  if (end.kind === 'failed') messages.fault(end.fault, title);
  return end.kind === 'done' ? end.output : undefined;
}
