import { constants, type Stats } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { explainDiskError } from './disk-error';
import { realPath } from './real-path';
import { retryWhileInUse } from './retry';

let writes = 0;

/** Keeps a colleague's right to write, which the umask and a new group would take. Some disks know no rights. */
async function copyRights(file: fs.FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  // Only root may give a file away, but anyone may choose among their own groups.
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(() => undefined);
  await file.chmod(mode & 0o777).catch(() => undefined);
}

async function replace(path: string, content: Uint8Array | string): Promise<void> {
  const old = await fs.stat(path).catch(() => undefined);
  // A pipe or a device, such as /dev/stdout, must be written to, never replaced.
  if (old !== undefined && !old.isFile()) return fs.writeFile(path, content);
  // A rename would replace a link instead of its target, and a read-only file without a word.
  const target = old === undefined ? path : await realPath(path);
  if (old !== undefined) await fs.access(target, constants.W_OK);
  const temporary = join(dirname(target), `.netpd-${process.pid}-${Date.now()}-${++writes}.tmp`);
  const file = await fs.open(temporary, 'wx', old?.mode);
  try {
    try {
      if (old !== undefined) await copyRights(file, old);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await retryWhileInUse(() => fs.rename(temporary, target));
  } catch (error) {
    await retryWhileInUse(() => fs.rm(temporary, { force: true })).catch(() => undefined);
    throw error;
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
