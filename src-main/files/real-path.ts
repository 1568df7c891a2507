import { realpathSync } from 'node:fs';
import { realpath } from 'node:fs/promises';

/** Windows' own call fails on some network and virtual drives. Node can then follow the links by itself. */
export function realPath(path: string): Promise<string> {
  return realpath(path).catch(() => realpathSync(path));
}
