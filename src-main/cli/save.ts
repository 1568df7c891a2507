import { statSync } from 'node:fs';
import { InputError } from '../../src-core/base/input-error';
import { quoted } from '../../src-core/base/words/quoting';
import { writeFile } from '../files/write-file';
import type { Result } from './output';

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
    throw new InputError({ code: 'would-overwrite-input', problem, remedy: 'Give the output another name.' });
  }
  await writeFile(out, content);
}

/** Saves a text if `out` is given, and otherwise makes it the output. */
export async function deliver(
  content: string,
  out: string | undefined,
  inputs?: Parameters<typeof save>[2],
): Promise<Result> {
  if (out === undefined)
    return { notices: [], json: () => ({ content }), text: () => content.trim().split(/\r?\n/) };
  await save(out, content, inputs);
  return { notices: [], json: () => ({ out }), text: () => [`Wrote ${out}`] };
}
