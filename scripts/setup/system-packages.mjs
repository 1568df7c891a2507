import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { download } from './download.mjs';
import { fail, isRoot } from './run.mjs';

const output = (program, ...args) => spawnSync(program, args, { encoding: 'utf8' }).stdout ?? '';
const hasProgram = (name) => output('sh', '-c', `command -v ${name}`) !== '';
const hasLibrary = (name) => output('/sbin/ldconfig', '-p').includes(name);

/** Debian's names for the packages, each with a check that works on any Linux. */
const IS_PRESENT = {
  'libgtk-3-0': () => hasLibrary('libgtk-3.so.0'),
  libnss3: () => hasLibrary('libnss3.so'),
  libasound2: () => hasLibrary('libasound.so.2'),
  libgbm1: () => hasLibrary('libgbm.so.1'),
  'fonts-dejavu-core': () => existsSync('/usr/share/fonts') && readdirSync('/usr/share/fonts').length > 0,
  xvfb: () => hasProgram('xvfb-run'),
  xauth: () => hasProgram('xauth'),
  'p7zip-full': () => hasProgram('7za'),
  'poppler-utils': () => hasProgram('pdftotext'),
  xdotool: () => hasProgram('xdotool'),
  git: () => hasProgram('git'),
  wine: () => hasProgram('wine'),
  wine64: () => existsSync('/usr/lib/wine/wine64') || hasProgram('wine64'),
  'gdal-bin': () => hasProgram('gdalinfo'),
  'python3-gdal': () => spawnSync('/usr/bin/python3', ['-c', 'import osgeo.gdal_array']).status === 0,
  chromium: () => hasProgram('chromium'),
};

export const FOR_WINDOW = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'fonts-dejavu-core'];
export const FOR_PACKAGE = ['p7zip-full'];
export const FOR_TESTS = [...FOR_WINDOW, ...FOR_PACKAGE, 'xvfb', 'xauth', 'poppler-utils', 'xdotool', 'git'];
export const FOR_MAPS = ['gdal-bin', 'python3-gdal'];
export const FOR_WINE = ['wine', 'wine64'];
export const FOR_CHROMIUM = ['chromium', 'fonts-dejavu-core', 'poppler-utils'];

/** Newer Debian and Ubuntu renamed some libraries, and refuse the old name of one. */
function currentName(name) {
  return output('apt-cache', 'show', `${name}t64`) === '' ? name : `${name}t64`;
}

const INSTALL = ['install', '--yes', '--no-install-recommends'];

function apt(...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive', LC_ALL: 'C' };
  download('apt-get', ['-qq', '-o', 'Acquire::Retries=5', ...args], { env });
}

export function ensureSystemPackages(names) {
  if (process.platform !== 'linux') return;
  const missing = names.filter((name) => !IS_PRESENT[name]());
  if (missing.length === 0) return;
  if (!hasProgram('apt-get')) {
    fail(`Install your system's equivalents of these Debian packages, then try again: ${missing.join(' ')}`);
  }
  if (!isRoot) {
    const command = `sudo apt-get update && sudo apt-get install ${missing.map(currentName).join(' ')}`;
    fail(`Some system packages are missing. Run this, then try again:\n\n  ${command}\n`);
  }
  apt('update');
  apt(...INSTALL, ...missing.map(currentName));
}

/** Installs packages where that needs nothing of the user. The tests that want them skip elsewhere, and say so. */
export function trySystemPackages(names) {
  if (process.platform === 'linux' && isRoot && hasProgram('apt-get')) ensureSystemPackages(names);
}

export function installDeb(path) {
  apt('update');
  apt(...INSTALL, path);
}
