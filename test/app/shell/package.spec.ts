import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium, type Page } from '@playwright/test';
import { execFileSync, spawn, spawnSync, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isRoot } from '../../../scripts/setup/run.mjs';
import { formatScore } from '../../../src-core/base/words/numbers';
import { FOR_HIGHS, writeForHighs } from '../../support/sites-for-highs';
import { expect, QUIET_ARGS, test } from '../support/app';
import { dropOn } from '../support/drop';
import { button, expectStarAt, exportAs, STAR } from './steps';

const NOBODY = 65534;
/** `npm run test:deb` and the release workflow name the program of each package that they have installed. */
const GIVEN = process.env.NETPD_PACKAGED_PROGRAM;
/** These unpack themselves at each start, so their files are not there to be looked at. */
const IS_SELF_UNPACKING = /(\.AppImage|-portable\.exe)$/.test(GIVEN ?? '');

const run = (program: string, ...args: string[]) => execFileSync(program, args, { encoding: 'utf8' });

function buildAndUnpack(folder: string) {
  const [out, into] = ['release', 'my programs'].map((name) => join(folder, name));
  run(process.execPath, 'scripts/package.mjs', '--out', out);
  const tarball = fs.readdirSync(out).find((name) => name.endsWith('.tar.gz'));
  fs.mkdirSync(into);
  run('tar', '-xzf', join(out, tarball), '--strip-components=1', '-C', into);
  if (isRoot) fs.chmodSync(join(into, 'chrome-sandbox'), 0o4755);
  return join(into, 'netpd-app');
}

/** The program stays root's, as an installed one would, and keeps its sandbox. */
function asOrdinaryUser(home: string): SpawnOptions {
  if (!isRoot) return {};
  fs.chmodSync(dirname(home), 0o755);
  const XAUTHORITY = join(home, '.Xauthority');
  fs.copyFileSync(process.env.XAUTHORITY, XAUTHORITY);
  run('chown', '-R', `${NOBODY}:${NOBODY}`, home);
  const env = {
    PATH: '/usr/bin:/bin',
    LANG: 'C.UTF-8',
    HOME: home,
    DISPLAY: process.env.DISPLAY,
    XAUTHORITY,
  };
  return { uid: NOBODY, gid: NOBODY, env };
}

/** A package has no inspector in main, so only its page can be driven. */
async function withPackage(program: string, home: string, file: string, use: (page: Page) => Promise<void>) {
  const data = join(home, 'data');
  const args = [...QUIET_ARGS, '--remote-debugging-port=0', `--user-data-dir=${data}`, file];
  const child = spawn(program, args, {
    cwd: home,
    stdio: ['ignore', 'ignore', 'pipe'],
    ...asOrdinaryUser(home),
  });
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const exited = once(child, 'exit');
  try {
    // The portable exe does not pass on what the app prints, so the port is read from Chromium's own note.
    const note = join(data, 'DevToolsActivePort');
    const address = () =>
      fs.existsSync(note) ? fs.readFileSync(note, 'utf8').trim().replace(/\s+/, '') : log;
    await expect.poll(address, { timeout: 120_000 }).toMatch(/^\d+\/devtools\//);
    const browser = await chromium.connectOverCDP(`ws://127.0.0.1:${address()}`, { noDefaults: true });
    const [context] = browser.contexts();
    await use(context.pages()[0] ?? (await context.waitForEvent('page')));
  } finally {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', `${child.pid}`, '/t', '/f']);
    else child.kill('SIGKILL');
    await exited;
  }
}

/** Accepts the name that GTK's own save dialog suggests. */
async function acceptSaveDialog(saved: string) {
  await expect(() => {
    if (fs.existsSync(saved)) return;
    run(
      'xdotool',
      'search',
      '--onlyvisible',
      '--name',
      '^Save as PDF',
      'windowfocus',
      'sleep',
      '0.5',
      'key',
      '--window',
      '0',
      'Return',
    );
    expect(fs.existsSync(saved)).toBe(true);
  }).toPass({ timeout: 60_000 });
}

async function expectBestSites(page: Page, table: string, k: number, score: number) {
  const slow = { timeout: 120_000 };
  await expect(page.getByTestId('proof')).toBeVisible(slow);
  await dropOn(page, table);
  await button(page, 'Add sites').click(slow);
  await page.getByRole('spinbutton', { name: 'Number of sites' }).fill(String(k), slow);
  const more = page.getByRole('region', { name: 'Budget' }).getByRole('button', { name: 'Keep searching' });
  await expect(async () => {
    // A slow machine meets the time limit first.
    if (await more.isVisible()) await more.click({ timeout: 2000 });
    expect(await page.getByTestId('score').textContent()).toBe(formatScore(score));
    expect(await page.getByTestId('proof').innerText()).toMatch(/^\s*Proved optimal/);
  }).toPass({ timeout: 240_000 });
}

test('the package chooses species and sites and exports a PDF, as an ordinary user', async ({ folder }) => {
  test.skip(
    GIVEN === undefined && process.platform !== 'linux',
    'The release workflow tests these packages.',
  );
  test.setTimeout(600_000);
  const program = GIVEN === undefined ? buildAndUnpack(folder) : resolve(GIVEN);
  const home = join(folder, 'field station');
  const [file, pdf] = ['étoile 网络.nwk', 'étoile 网络-report.pdf'].map((name) => join(home, name));
  fs.mkdirSync(home);
  fs.writeFileSync(file, STAR);
  const table = join(home, 'sites.csv');
  const records = ['Hill,A,30.1,-20.1', 'Lake,B,32.5,-21.5', 'Lake,C,32.5,-21.5', 'Bog,D,31.5,-22.5'];
  fs.writeFileSync(table, ['site,species,longitude,latitude', ...records].join('\n'));

  await withPackage(program, home, file, async (page) => {
    await expectStarAt(page, 3);
    await expectBestSites(page, table, 2, 56);
    // Elsewhere the system's save dialog is out of a test's reach.
    if (process.platform !== 'linux') return;
    await exportAs(page, 'PDF report');
    await acceptSaveDialog(pdf);
    expect(fs.statSync(pdf).uid).not.toBe(0);
    expect(run('pdftotext', pdf, '-')).toMatch(/^(?=.*Proved optimal)(?=.*Lake)(?=.*Natural\s+Earth)/is);
  });

  const otherHome = join(folder, 'herbarium');
  fs.mkdirSync(otherHome);
  const { tree, sites } = writeForHighs(otherHome);
  await withPackage(program, otherHome, tree, (page) =>
    expectBestSites(page, sites, FOR_HIGHS.k, FOR_HIGHS.score),
  );

  if (IS_SELF_UNPACKING) return;
  const installed = fs.realpathSync(program);
  const fuses = await getCurrentFuseWire(installed);
  const { RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments } = FuseV1Options;
  const wire = [
    RunAsNode,
    EnableNodeOptionsEnvironmentVariable,
    EnableNodeCliInspectArguments,
    FuseV1Options.OnlyLoadAppFromAsar,
  ];
  expect(String.fromCharCode(...wire.map((fuse) => fuses[fuse]))).toBe('0001');
  const resources = join(dirname(installed), process.platform === 'darwin' ? '../Resources' : 'resources');
  const licences = fs.readFileSync(join(resources, 'licences.txt'), 'utf8');
  for (const name of ['cytoscape', 'HiGHS', 'Natural Earth', 'shapefile', 'saxes'])
    expect(licences).toContain(name);
  expect(licences).not.toContain('holds no licence text');
});
