import { constants } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { explainDiskError } from './disk-error';

let writes = 0;

async function replace(path: string, content: Uint8Array | string): Promise<void> {
  const old = await fs.stat(path).catch(() => undefined);
  // A pipe or a device, such as /dev/stdout, must be written to, never replaced.
  if (old !== undefined && !old.isFile()) return fs.writeFile(path, content);
  // A rename would replace a link instead of its target, and a read-only file without a word.
  const target = old === undefined ? path : await fs.realpath(path);
  if (old !== undefined) await fs.access(target, constants.W_OK);
  const temporary = join(dirname(target), `.netpd-${process.pid}-${Date.now()}-${++writes}.tmp`);
  const file = await fs.open(temporary, 'wx', old?.mode);
  try {
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await fs.rename(temporary, target);
  } finally {
    await fs.rm(temporary, { force: true });
  }
}

/**
 * Writes all or nothing: a full disk or a power cut leaves the old file whole.
 * The write-file-atomic package is no help here, as it takes a short write for a whole one.
 */
export async function writeFile(path: string, content: Uint8Array | string): Promise<void> {
  await replace(path, content).catch((error: unknown) => {
    throw explainDiskError(error, path, 'saved');
  });
}
