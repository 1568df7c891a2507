import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Public files and known optima, kept beside the checkout because they belong to others. */
export const SHARED = resolve('..', 'shared');
export const hasShared = existsSync(resolve(SHARED, 'networks'));
if (!hasShared) console.warn('There is no ../shared folder: tests on public files are skipped.');
