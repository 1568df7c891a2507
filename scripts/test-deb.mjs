// npm run test:deb    builds the deb, installs it, has an ordinary user open a file with it, and removes it
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nodeWithScreen } from './setup/desktop.mjs';
import { fail, isRoot, runNode, runProgram } from './setup/run.mjs';
import { ensureSystemPackages, FOR_TESTS, installDeb } from './setup/system-packages.mjs';

const PROGRAM = '/usr/bin/netpd-app';

if (!isRoot || !existsSync('/usr/bin/dpkg'))
  fail('This test installs a package, so it needs root on Debian.');
const installed = spawnSync('dpkg-query', ['--show', '--showformat=${Version}', 'netpd'], {
  encoding: 'utf8',
});
if (installed.stdout !== '') fail('This test would replace your NetPD. To allow it: apt-get purge netpd');
ensureSystemPackages(FOR_TESTS);

const out = mkdtempSync(join(tmpdir(), 'netpd-deb-'));
process.once('exit', () => {
  spawnSync('dpkg', ['--purge', 'netpd']);
  rmSync(out, { recursive: true, force: true });
});
runNode(['scripts/package.mjs', '--deb', '--out', out]);
installDeb(
  join(
    out,
    readdirSync(out).find((name) => name.endsWith('.deb')),
  ),
);

process.env.NETPD_PACKAGED_PROGRAM = PROGRAM;
nodeWithScreen(['node_modules/@playwright/test/cli.js', 'test', 'package.spec']);

runProgram('dpkg', ['--purge', 'netpd']);
if ([PROGRAM, '/opt/NetPD'].some(existsSync)) fail('Removing the deb left some of it behind.');
