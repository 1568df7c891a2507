import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { CACHE } from './fetch-package.mjs';
import { ensureNode, WINDOWS_NODE } from './other-node.mjs';
import { fail, ROOT } from './run.mjs';
import { ensureSystemPackages, FOR_WINE } from './system-packages.mjs';

const PREFIX = join(CACHE, 'wine');
const MOST_MILLISECONDS = 600_000;

const env = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  // Without a UTF-8 locale, Wine cannot store names in other scripts.
  LC_ALL: 'C.UTF-8',
  WINEPREFIX: PREFIX,
  WINEDEBUG: '-all',
  // No offer to download .NET or a browser, and no entries in the desktop's menus.
  WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
};

/** Windows' Node cannot write to a Unix pipe, so the output goes through a file. */
function wine(args) {
  const log = join(PREFIX, `output-${process.pid}.txt`);
  const output = fs.openSync(log, 'w');
  const stdio = ['ignore', output, output];
  const { status, error } = spawnSync('wine', args, { cwd: ROOT, env, stdio, timeout: MOST_MILLISECONDS });
  fs.closeSync(output);
  process.stdout.write(fs.readFileSync(log));
  fs.rmSync(log);
  if (error !== undefined) fail(`Wine did not finish: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function ensurePrefix() {
  const ready = join(PREFIX, 'ready');
  if (fs.existsSync(ready)) return;
  console.error('Setting Wine up…');
  fs.rmSync(PREFIX, { recursive: true, force: true });
  fs.mkdirSync(PREFIX, { recursive: true });
  // Node refuses the Windows 7 that Wine claims to be at first.
  wine(['winecfg', '-v', 'win10']);
  // The setting reaches the disk only when this prefix's server ends.
  spawnSync('wineserver', ['--wait'], { env, timeout: MOST_MILLISECONDS });
  fs.writeFileSync(ready, '');
}

/** Runs Node for Windows in the checkout, and ends this script if it fails. */
export function nodeUnderWine(args) {
  const program = ensureNode(WINDOWS_NODE);
  ensureSystemPackages(FOR_WINE);
  ensurePrefix();
  wine([program, ...args]);
}
