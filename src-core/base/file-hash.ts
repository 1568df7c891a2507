import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { z } from 'zod';

export const fileHashSchema = z.object({ name: z.string(), sha256: z.string() });

/** The name and the SHA-256 by which a report identifies a file. */
export type FileHash = z.infer<typeof fileHashSchema>;

/** A dialog reads the same bytes again at each correction. */
const known = new WeakMap<Uint8Array, string>();

export function hashFile({ name, bytes }: { readonly name: string; readonly bytes: Uint8Array }): FileHash {
  const hash = known.get(bytes) ?? bytesToHex(sha256(bytes));
  known.set(bytes, hash);
  return { name, sha256: hash };
}
