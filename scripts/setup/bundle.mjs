import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDependencies } from './dependencies.mjs';
import { ROOT } from './run.mjs';

export const APP = ['main', 'preload', 'utility', 'worker', 'renderer'];
export const EVERYTHING = [...APP, 'cli'];
const hasCli = existsSync(join(ROOT, 'src-main/cli/netpd.ts')); // TEMPORARY

/** Builds these modes of vite.config.ts into dist/. */
export async function bundle(modes) {
  ensureDependencies();
  process.chdir(ROOT);
  const { build } = await import('vite');
  const configFile = join(ROOT, 'vite.config.ts');
  await Promise.all(
    modes
      .filter((mode) => mode !== 'cli' || hasCli)
      .map((mode) => build({ configFile, mode, logLevel: 'warn' })),
  );
}
