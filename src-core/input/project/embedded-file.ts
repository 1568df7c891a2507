import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import { z } from 'zod';
import type { SourceFile } from '../../model/study';
import { MAX_FILE_BYTES } from '../text/limits';

const storedSchema = z.object({
  name: z.string(),
  sha256: z.string(),
  encoding: z.enum(['utf-8', 'base64', 'gzip+base64']),
  content: z.string(),
});
type Stored = z.infer<typeof storedSchema>;

/** Text stays readable in the project. Either way the bytes come back the same, and so does a report's hash. */
export function embedFile({ name, bytes }: SourceFile): Stored {
  const header = { name, sha256: bytesToHex(sha256(bytes)) };
  try {
    const content = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    return { ...header, encoding: 'utf-8', content };
  } catch {
    return { ...header, encoding: 'base64', content: btoa(strFromU8(bytes, true)) };
  }
}

/** The files that are packed already: a study is saved many times with the same ones. */
const packed = new WeakMap<SourceFile, Stored>();

/** Keeps a file that the caller packed: `checksum` is of the file itself, and `content` is its gzip in base64. */
export function rememberPacked(file: SourceFile, checksum: string, content: string): Stored {
  const stored: Stored = { name: file.name, sha256: checksum, encoding: 'gzip+base64', content };
  packed.set(file, stored);
  return stored;
}

export const isPacked = (file: SourceFile): boolean => packed.has(file);

export function packFile(file: SourceFile): Stored {
  const { bytes } = file;
  return (
    packed.get(file) ??
    rememberPacked(file, bytesToHex(sha256(bytes)), btoa(strFromU8(gzipSync(bytes, { mtime: 0 }), true)))
  );
}

/** Gzip ends with the size of what it holds, and no more room than that is given. */
function gunzip(bytes: Uint8Array): Uint8Array | undefined {
  const size = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  return size > MAX_FILE_BYTES ? undefined : gunzipSync(bytes, { out: new Uint8Array(size) });
}

function decode({ encoding, content }: Stored): Uint8Array | undefined {
  try {
    if (encoding === 'utf-8') return new TextEncoder().encode(content);
    const bytes = strToU8(atob(content), true);
    return encoding === 'base64' ? bytes : gunzip(bytes);
  } catch {
    return undefined;
  }
}

/** The checksum keeps one damaged digit of a branch length from passing as a different network. */
export const embeddedFileSchema = storedSchema.transform((stored, context): SourceFile => {
  const bytes = decode(stored);
  if (bytes !== undefined && bytesToHex(sha256(bytes)) === stored.sha256) return { name: stored.name, bytes };
  context.addIssue('The checksum differs.');
  return z.NEVER;
});
