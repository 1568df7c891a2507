import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { downloadWithNpm } from './download.mjs';
import { fail, ROOT } from './run.mjs';

function readManifest(...folder) {
  const path = join(ROOT, ...folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  fail(`Building NetPD needs Node 20.19 or later in 20, or 22.12 or later. This is ${process.version}.`);
}

function isInstalled() {
  // npm writes this last, so an install that was cut short lacks it.
  if (!existsSync(join(ROOT, 'node_modules', '.package-lock.json'))) return false;
  const pinned = Object.entries(readManifest().devDependencies);
  return pinned.every(([name, version]) => readManifest('node_modules', name)?.version === version);
}

export function ensureDependencies() {
  checkNode();
  if (isInstalled()) return;
  console.error('Installing the libraries that NetPD is built from…');
  // `npm install --global <git URL>` hands its own settings down to this install.
  const local = ['--global=false', '--location=project', '--dry-run=false', '--include=dev'];
  downloadWithNpm(['ci', ...local, '--ignore-scripts', '--no-audit', '--no-fund']);
}
