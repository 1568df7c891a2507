import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fail, isRoot, runNode, runProgram } from './run.mjs';

const isLinux = process.platform === 'linux';

export function ensureScreen() {
  if (!isLinux || process.env.DISPLAY || process.env.WAYLAND_DISPLAY) return;
  fail(
    'There is no screen to open the window on. Start NetPD from a desktop, or use the command line:\n\n' +
      '  npm run build\n  node dist/cli/netpd.cjs --help\n',
  );
}

/** Where users may not make namespaces, as on Ubuntu 24.04, Chromium's sandbox needs a helper owned by root. */
export function ensureSandbox(program) {
  if (!isLinux || isRoot) return;
  const helper = join(dirname(program), 'chrome-sandbox');
  const { uid, mode } = statSync(helper);
  const { status, error } = spawnSync('unshare', ['--user', '--map-root-user', 'true']);
  if (status === 0 || error !== undefined || (uid === 0 && mode & 0o4000)) return;
  const command = `sudo chown root '${helper}' && sudo chmod 4755 '${helper}'`;
  fail(`This system keeps Electron from starting its sandbox. Run this, then try again:\n\n  ${command}\n`);
}

/** On Linux, tests get a screen of their own, so that they neither need nor disturb a desktop. */
export function nodeWithScreen(args) {
  if (!isLinux) return runNode(args);
  const env = { ...process.env, XDG_SESSION_TYPE: 'x11', WAYLAND_DISPLAY: undefined };
  const screen = ['--auto-servernum', '--server-args=-screen 0 1920x1200x24 -noreset'];
  runProgram('xvfb-run', [...screen, process.execPath, ...args], { env });
}
