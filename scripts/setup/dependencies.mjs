import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT } from './run.mjs';

function readManifest(...folder) {
  const path = join(ROOT, ...folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

export function ensureDependencies() {
  const pinned = Object.entries(readManifest().devDependencies);
  if (pinned.every(([name, version]) => readManifest('node_modules', name)?.version === version)) return;
  console.error('Installing the libraries that NetPD is built from…');
  // `npm install --global <git URL>` hands its own settings down to this install.
  const local = ['--global=false', '--location=project', '--dry-run=false', '--include=dev'];
  npm(['ci', ...local, '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], {
    stdio: ['ignore', 2, 2],
  });
}
