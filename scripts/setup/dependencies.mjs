import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, npm, ROOT } from './run.mjs';

function readManifest(...folder) {
  const path = join(ROOT, ...folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  fail(`Building NetPD needs Node 20.19 or later in 20, or 22.12 or later. This is ${process.version}.`);
}

export function ensureDependencies() {
  checkNode();
  const pinned = Object.entries(readManifest().devDependencies);
  if (pinned.every(([name, version]) => readManifest('node_modules', name)?.version === version)) return;
  console.error('Installing the libraries that NetPD is built from…');
  // `npm install --global <git URL>` hands its own settings down to this install.
  const local = ['--global=false', '--location=project', '--dry-run=false', '--include=dev'];
  npm(['ci', ...local, '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], {
    stdio: ['ignore', 2, 2],
  });
}
