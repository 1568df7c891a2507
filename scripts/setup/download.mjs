import { spawnSync } from 'node:child_process';
import { fail, ROOT } from './run.mjs';

/** The waits between tries. npm repeats a request that is never answered, but not a transfer that breaks off. */
const SECONDS_BEFORE_RETRY = [1, 5, 15, 30, 60];

/** How npm and apt-get report a connection that may work the next time. */
const BROKEN_CONNECTION =
  /npm (error|ERR!) code (ECONN\w+|E\w*TIME\w*OUT|EPIPE|EAI_AGAIN|EINTEGRITY|ERR_SOCKET\w+|Z_\w+|E429|E5\d\d)|^E: Failed to fetch/m;

function sleep(seconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000 * seconds);
}

/** Runs a program that downloads, again while its connection breaks. What has arrived stays in its cache. */
export function download(program, args, { waits = SECONDS_BEFORE_RETRY, ...options } = {}) {
  const settings = { cwd: ROOT, stdio: ['ignore', 2, 'pipe'], encoding: 'utf8', ...options };
  for (const wait of [...waits, undefined]) {
    const { status, error, stderr } = spawnSync(program, args, settings);
    if (error !== undefined) fail(`Could not run ${program}: ${error.message}`);
    process.stderr.write(stderr);
    if (status === 0) return;
    if (!BROKEN_CONNECTION.test(stderr)) process.exit(status ?? 1);
    if (wait === undefined) fail('The connection keeps breaking. Check it, then run the same command again.');
    console.error(`The connection broke. Trying again in ${wait} s…`);
    sleep(wait);
  }
}

/** Runs npm as a download. On Windows npm is a batch file, which only a shell can start. */
export function downloadWithNpm(args, options) {
  const quiet = [...args, '--loglevel=error'];
  if (process.platform === 'win32') download(`npm ${quiet.join(' ')}`, [], { shell: true, ...options });
  else download('npm', quiet, options);
}
