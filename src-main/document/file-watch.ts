import { stat } from 'node:fs/promises';

/** A text that changes whenever the file does; `undefined` if there is no such file. */
export async function stampOf(path: string): Promise<string | undefined> {
  const stats = await stat(path).catch(() => undefined);
  // A pipe is touched by being read, which is no change to report.
  return stats && (stats.isFile() ? `${stats.size} ${stats.mtimeMs}` : 'special');
}

/** Polls a file, as change events miss network drives and editors that save by renaming. Returns a way to stop. */
export function watchFile(
  path: string,
  stamp: string | undefined,
  onChange: (change: 'changed' | 'deleted') => void,
): () => void {
  let seen = stamp;
  let isWatching = true;
  const timer = setInterval(async () => {
    const now = await stampOf(path);
    if (!isWatching || now === seen) return;
    seen = now;
    if (now !== stamp) onChange(now === undefined ? 'deleted' : 'changed');
  }, 1000);
  return () => {
    isWatching = false;
    clearInterval(timer);
  };
}
