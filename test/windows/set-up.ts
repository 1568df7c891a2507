import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchPaths } from '../../src-main/app/launch-paths';
import { newFolder, node, read, write } from './support';

/** Runs a script in a copy of the set-up scripts, in a folder with an awkward name. */
function inCheckout(folder, script, env = {}) {
  fs.mkdirSync(join(folder, 'scripts', 'setup'), { recursive: true });
  for (const name of fs.readdirSync('scripts/setup')) {
    write(join(folder, 'scripts', 'setup'), name, read('scripts/setup', name));
  }
  const { status, stdout, stderr } = node([write(folder, 'try.mjs', script)], {
    env: { ...process.env, ...env },
  });
  assert.equal(status, 0, stderr);
  return stdout;
}

test("Electron's arguments survive the quotes that Playwright puts around each", () => {
  const folder = newFolder();
  const electron = join(folder, 'node_modules', 'electron');
  fs.mkdirSync(join(electron, 'dist'), { recursive: true });
  write(electron, 'path.txt', 'electron.exe');
  write(electron, 'dist/electron.exe', '');
  const script = `import { electronCommand } from './scripts/setup/electron.mjs';
    console.log(JSON.stringify(electronCommand()));`;
  const { program, args } = JSON.parse(inCheckout(folder, script));
  assert.equal(program, join(electron, 'dist', 'electron.exe'));

  const echo = write(folder, 'echo.cjs', 'console.log(JSON.stringify(process.argv.slice(2)))');
  const line = [process.execPath, echo, ...args, 'next'].map((word) => `"${word}"`).join(' ');
  const { stdout } = spawnSync(line, { shell: true, encoding: 'utf8' });
  assert.deepEqual(JSON.parse(stdout), [folder, 'next']);
});

test('npm is started although it is a batch file', () => {
  const folder = newFolder();
  write(folder, 'npm.cmd', '@echo %*> asked.txt\r\n');
  inCheckout(
    folder,
    `import { ensureDependencies } from './scripts/setup/dependencies.mjs';
    ensureDependencies();`,
  );
  assert.match(read(folder, 'asked.txt'), /^ci .*--ignore-scripts/);
});

test('a file is found by its drive, its share, its URL or the folder of the caller', () => {
  const path = 'D:\\field notes\\网络 1.nwk';
  const share = '\\\\server\\team\\a.nwk';
  const argv = [
    'NetPD.exe',
    '--allow-file-access-from-files',
    path,
    pathToFileURL(path).href,
    '网络 1.nwk',
    share,
  ];
  assert.deepEqual(launchPaths(argv, 'D:\\field notes', false), [path, path, path, share]);
});
