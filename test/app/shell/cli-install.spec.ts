import { exec } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { FOR_HIGHS, writeForHighs } from '../../support/sites-for-highs';
import { expect, test } from '../support/app';

const NOT_SOURCE = ['.git', '.runtime', 'dist', 'node_modules', 'release', 'test-results'];
const isWindows = process.platform === 'win32';

test.describe.configure({ timeout: 900_000 });

/** As in a user's own terminal, without the settings that `npm test` hands down. */
async function shell(command: string, cwd: string, env = {}) {
  const own = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|command|config_(local_|global_)?prefix)/.test(name),
  );
  return (await promisify(exec)(command, { cwd, env: { ...Object.fromEntries(own), ...env } })).stdout;
}

async function expectInstalls(source: string, folder: string) {
  // Electron's download is pointed here, so that an attempt would be seen.
  const downloads: string[] = [];
  const mirror = createServer((request, response) => {
    downloads.push(request.url);
    response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  await once(mirror, 'listening');
  const prefix = join(folder, 'prefix');
  await shell(`npm install --global --prefix "${prefix}" --prefer-offline --no-audit "${source}"`, folder, {
    ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
    electron_config_cache: join(folder, 'electron-cache'),
  }).finally(() => mirror.close());
  expect(downloads).toEqual([]);

  const installed = join(prefix, isWindows ? '' : 'lib', 'node_modules', 'netpd');
  expect(existsSync(join(installed, 'node_modules'))).toBe(false);
  expect(existsSync(join(installed, 'dist', 'cli', 'licences.txt'))).toBe(true);
  const solve = `solve "${join(installed, 'examples', 'island-daisies.nwk')}" -k 5 --json`;
  const netpd = join(prefix, isWindows ? '' : 'bin', 'netpd');
  const answer = JSON.parse(await shell(`"${netpd}" ${solve}`, folder));
  const check = JSON.parse(await shell(`"${netpd}" ${solve} --method exhaustive`, folder));
  expect(answer).toMatchObject({ status: 'optimal', exactScore: check.exactScore });
  expect(answer.taxa).toHaveLength(5);
  return netpd;
}

test('the command line installs from npm pack', async ({ folder }) => {
  await shell(`npm pack --pack-destination "${folder}"`, process.cwd());
  const netpd = await expectInstalls(join(folder, readdirSync(folder)[0]), folder);
  const command = [netpd, ...writeForHighs(folder).args].map((word) => `"${word}"`).join(' ');
  expect(JSON.parse(await shell(command, folder))).toMatchObject({
    status: 'optimal',
    score: expect.closeTo(FOR_HIGHS.score, 6),
  });
});

test('the command line installs from a git URL', async ({ folder }) => {
  const repository = join(folder, 'repository');
  for (const name of readdirSync('.').filter((name) => !NOT_SOURCE.includes(name))) {
    cpSync(name, join(repository, name), { recursive: true });
  }
  const settings = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  await shell(`git init -q && git add -A && git ${settings} commit -qm copy`, repository);
  await expectInstalls(`git+${pathToFileURL(repository)}`, folder);
});
