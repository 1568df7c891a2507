import type { Notice } from '../../base/notice';
import { decodeCodePage } from './code-page';
import { refuseBinary } from './foreign';
import { checkFileSize } from './limits';
import { startsWith } from './unpack';

export interface Decoded {
  /** Its lines end in `\n`, and no-break spaces are plain ones. */
  readonly text: string;
  readonly notices: Notice[];
}

/** Recognises UTF-16 by its mark or, failing that, by the zeros that Latin letters leave in every other byte. */
function findUtf16(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const head = bytes.subarray(0, 512);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.max(even, odd) < head.length / 4 || Math.min(even, odd) > head.length / 32) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** XML names its encoding. A file that says UTF-8 and is not has been saved again since. */
function decodeAsDeclared(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf|(?:us-)?ascii)([\w-]+)/i.exec(head)?.[1];
  try {
    return label && new TextDecoder(label, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

function toText(bytes: Uint8Array, expected: readonly string[] = []): Decoded {
  const utf16 = findUtf16(bytes);
  if (utf16 !== undefined) return { text: new TextDecoder(utf16).decode(bytes), notices: [] };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), notices: [] };
  } catch {
    const declared = decodeAsDeclared(bytes);
    if (declared !== undefined) return { text: declared, notices: [] };
    const { text, notice } = decodeCodePage(
      startsWith(bytes, '\xef\xbb\xbf') ? bytes.subarray(3) : bytes,
      expected,
    );
    return { text, notices: [notice] };
  }
}

/** The text of a file, whatever its encoding and line ends. `expected` names help to find a code page. */
export function decode(bytes: Uint8Array, expected?: readonly string[]): Decoded {
  checkFileSize(bytes.length);
  refuseBinary(bytes, toText(bytes.subarray(0, 512)).text);
  const { text, notices } = toText(bytes, expected);
  const isPlain = !['\r', '\x85', '\u2028'].some((end) => text.includes(end));
  const lines = isPlain ? text : text.replace(/\r\r\n|\r\n?|[\x85\u2028]/g, '\n');
  return { text: lines.replaceAll('\xa0', ' '), notices };
}
