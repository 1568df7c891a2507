import type { Notice } from '../../base/notice';
import { decode } from './decode';
import { bytesOf, MEGABYTE, type Member } from './members';
import { concatenate } from './unpack';

const LINE_FEED = 10;
const RETURN = 13;
/** UTF-8 beyond this size is never held whole. */
const LARGE = 16 * MEGABYTE;

function afterLastLine(bytes: Uint8Array): number {
  return bytes.lastIndexOf(LINE_FEED) + 1 || bytes.subarray(0, -1).lastIndexOf(RETURN) + 1;
}

/** The whole lines at the start of a text: a megabyte of them, or more where they are very long. */
export async function openingOf(
  member: Member,
  expected: readonly string[],
): Promise<{ text: string; notices: Notice[]; isWhole: boolean }> {
  for (let most = MEGABYTE; ; most *= 4) {
    const bytes = await bytesOf(member, most);
    if (bytes.length < most) return { ...decode(bytes, expected), isWhole: true };
    const end = afterLastLine(bytes);
    // In UTF-16 a line feed has a second byte.
    const { text, notices } = decode(bytes.subarray(0, bytes[end] === 0 ? end + (end % 2) : end), expected);
    if (text.split('\n', 20).length === 20 || (most >= LARGE && text !== ''))
      return { text, notices, isWhole: false };
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes.subarray(0, afterLastLine(bytes)));
    return !bytes.subarray(0, 512).includes(0);
  } catch {
    return false;
  }
}

async function* byteBlocks(member: Member): AsyncGenerator<Uint8Array> {
  let waiting: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of member.chunks()) {
    const end = (size += chunk.length) < MEGABYTE ? 0 : afterLastLine(chunk);
    waiting.push(end === 0 ? chunk : chunk.subarray(0, end));
    if (end === 0 && size < 4 * LARGE) continue;
    yield concatenate(waiting);
    waiting = end === 0 ? [] : [chunk.subarray(end)];
    size = 0;
  }
  yield concatenate(waiting);
}

/** The text in blocks of whole lines. What is assumed about its encoding is added to `notices`. */
export async function* textBlocks(
  member: Member,
  expected: readonly string[],
  notices: Notice[],
): AsyncGenerator<string> {
  const opening = await bytesOf(member, LARGE);
  if (opening.length < LARGE || !isUtf8(opening)) {
    const { text, notices: found } = decode(
      opening.length < LARGE ? opening : await bytesOf(member),
      expected,
    );
    notices.push(...found);
    for (let at = 0; at < text.length;)
      yield text.slice(at, (at = text.indexOf('\n', at + MEGABYTE) + 1 || text.length));
    return;
  }
  let isDamaged = false;
  for await (const block of byteBlocks(member)) {
    const text = new TextDecoder().decode(block);
    isDamaged ||= text.includes('\ufffd');
    yield text.includes('\r') ? text.replace(/\r\r\n|\r\n?/g, '\n') : text;
  }
  if (isDamaged)
    notices.push({ code: 'damaged-text', message: 'The file is UTF-8 with some damaged characters.' });
}
