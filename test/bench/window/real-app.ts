import type { Page } from '@playwright/test';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stubDialogs } from '../../app/support/dialogs';

const ON_SCREEN = '--on-screen';

// These find files beside themselves, so they cannot be bundled.
const setup = (name) => import(/* @vite-ignore */ pathToFileURL(resolve('scripts', 'setup', name)).href);
const { _electron } = createRequire(resolve('package.json'))('@playwright/test');

export interface RealApp {
  page: Page;
  dialogs: ReturnType<typeof stubDialogs>;
  /** An empty folder, removed afterwards. */
  folder: string;
}

/** Starts the built app with software rendering, for as long as `use` takes. */
export async function withApp<Result>(
  size: { width: number; height: number },
  use: (app: RealApp) => Promise<Result>,
): Promise<Result> {
  const { program, args } = (await setup('electron.mjs')).electronCommand();
  const folder = mkdtempSync(join(tmpdir(), 'netpd-'));
  const electron = await _electron.launch({
    executablePath: program,
    args: [
      ...args,
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-gpu',
      `--user-data-dir=${join(folder, 'data')}`,
    ],
  });
  try {
    const page = await electron.firstWindow();
    await page.setViewportSize(size);
    const dialogs = stubDialogs(electron);
    await dialogs.installed;
    return await use({ page, dialogs, folder });
  } finally {
    const exited = once(electron.process(), 'exit');
    await electron.evaluate(({ app }) => app.exit()).catch(() => undefined);
    await exited;
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  }
}

/** Builds the app, runs this script again with a screen, and there measures the cases that its argument names. */
export async function benchInWindow<Case extends { name: string }>(
  cases: readonly Case[],
  measure: (one: Case) => Promise<{ holds: boolean }>,
  remark: string,
): Promise<void> {
  if (!process.argv.includes(ON_SCREEN)) {
    const { bundle, APP } = await setup('bundle.mjs');
    await bundle(APP);
    (await setup('electron.mjs')).ensureElectron();
    return (await setup('desktop.mjs')).nodeWithScreen([...process.argv.slice(1), ON_SCREEN]);
  }
  const rows = [];
  const wanted = new RegExp(process.argv.slice(2).find((word) => word !== ON_SCREEN) ?? '', 'i');
  for (const one of cases.filter(({ name }) => wanted.test(name))) rows.push(await measure(one));
  console.table(rows);
  console.log(`${cpus().length} x ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}, software rendering.`);
  console.log(remark);
  if (rows.some(({ holds }) => !holds)) process.exitCode = 1;
}
