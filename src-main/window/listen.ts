import { ipcMain, type WebContents } from 'electron';
import type { z } from 'zod';
import type { Reply } from '../../src-core/api/bridge/bridge';
import { InputError } from '../../src-core/base/input-error';
import type { Channel } from '../channels';
import { toFault } from '../to-fault';
import { PAGE_URL } from './serve-pages';

function refuse(reason: string): InputError {
  return new InputError({
    code: 'bad-message',
    problem: `NetPD refused a request from its window (${reason}).`,
    remedy: 'Your work is unchanged. Report this to the developers if it recurs.',
  });
}

export function validate<Value>(schema: z.ZodType<Value>, message: unknown): Value {
  const result = schema.safeParse(message);
  if (result.success) return result.data;
  const [{ path, message: reason }] = result.error.issues;
  throw refuse([...path, reason].join(': '));
}

export async function toReply<Value>(act: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { ok: true, value: await act() };
  } catch (error) {
    return { ok: false, fault: toFault(error) };
  }
}

/** The one way into main: only the top frame of our own page, and only with a message of the right shape. */
export function listen<Message>(
  contents: WebContents,
  channel: Channel,
  schema: z.ZodType<Message>,
  handle: (message: Message) => unknown,
): void {
  ipcMain.handle(channel, ({ senderFrame }, message) =>
    toReply(() => {
      const isOurs = senderFrame === contents.mainFrame && senderFrame.url.split('#')[0] === PAGE_URL;
      if (!isOurs) throw refuse('unknown sender');
      return handle(validate(schema, message));
    }),
  );
}
