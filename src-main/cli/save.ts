import { statSync } from 'node:fs';
import { InputError } from '../../src-core/notice/input-error';
import { quoted } from '../../src-core/read/wording';
import { writeFile } from '../files/write-file';

function identityOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Writes a result, but never over a file that it was made from, under whatever name. */
export async function save(
  out: string,
  content: Uint8Array | string,
  inputs: readonly (string | undefined)[] = [],
): Promise<void> {
  const target = identityOf(out);
  if (target !== undefined && inputs.some((input) => input !== undefined && identityOf(input) === target)) {
    const problem = `${quoted(out)} is an input of this command, and was left as it is.`;
    throw new InputError({ code: 'would-overwrite-input', problem, remedy: 'Give --out another name.' });
  }
  await writeFile(out, content);
}
