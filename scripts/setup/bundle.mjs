import { join } from 'node:path';
import { ensureDependencies } from './dependencies.mjs';
import { writeLicences } from './licences.mjs';
import { fail, ROOT } from './run.mjs';

export const APP = ['main', 'preload', 'utility', 'worker', 'renderer'];
export const EVERYTHING = [...APP, 'cli'];

const ELECTRON_NOTE =
  'NetPD runs on Electron and Chromium. Their licences come with the program,\n' +
  'as LICENSE.electron.txt and LICENSES.chromium.html.\n';

/** Builds these modes of vite.config.ts into dist/. */
export async function bundle(modes) {
  ensureDependencies();
  process.chdir(ROOT);
  const { build } = await import('vite');
  const configFile = join(ROOT, 'vite.config.ts');
  const { NODE_ENV } = process.env;
  const builds = modes.map((mode) => build({ configFile, mode, logLevel: 'warn' }));
  await Promise.all(builds).catch((error) => fail(error.message));
  // Vite sets this to "production", and the tests that follow would inherit it.
  if (NODE_ENV === undefined) delete process.env.NODE_ENV;
  if (modes.includes('cli')) writeLicences(['cli'], 'cli');
  if (modes.includes('renderer')) writeLicences(APP, 'renderer', ELECTRON_NOTE);
}
