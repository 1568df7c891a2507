import { setTimeout as sleep } from 'node:timers/promises';

/** How Windows, and its shares on other systems, report a file that another program has open. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY'];
const MILLISECONDS_BEFORE_RETRY = [10, 30, 100, 200, 400, 800, 1500];

/** Virus scanners and sync clients hold a file for a moment after each change. This outwaits them, for 3 s. */
export async function retryWhileInUse<Result>(act: () => Promise<Result>): Promise<Result> {
  for (const wait of MILLISECONDS_BEFORE_RETRY) {
    try {
      return await act();
    } catch (error) {
      if (!IN_USE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      await sleep(wait);
    }
  }
  return act();
}
