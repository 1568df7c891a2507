import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { strFromU8, strToU8 } from 'fflate';
import { z } from 'zod';
import type { SourceFile } from '../../model/study';

const storedSchema = z.object({
  name: z.string(),
  sha256: z.string(),
  encoding: z.enum(['utf-8', 'base64']),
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

function decode({ encoding, content }: Stored): Uint8Array | undefined {
  try {
    return encoding === 'utf-8' ? new TextEncoder().encode(content) : strToU8(atob(content), true);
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
