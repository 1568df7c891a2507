import { _electron, test as base, expect, type ElectronApplication, type Page } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { electronCommand } from '../../../scripts/setup/electron.mjs';
import { launchInChromium } from '../chromium/launch';
import { stubDialogs } from './dialogs';
import { dropOn } from './drop';

export { expect };

export const QUIET_ARGS = ['--disable-background-networking', '--disable-component-update', '--disable-gpu'];

/** See test/app/chromium. */
const isInChromium = () => base.info().project.name === 'chromium';

/** The real app. Only the system's dialogs, which no test can click, are stood in for. */
export class App {
  /** Uncaught errors of the page. A test fails if any is left at its end. */
  errors: string[] = [];
  readonly dialogs;
  readonly child;
  readonly exited;

  constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
  ) {
    this.child = electron.process();
    this.exited = new Promise((resolve) => this.child.once('exit', resolve));
    this.dialogs = stubDialogs(electron);
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
  }

  /** Clicks a native menu item: a command, `theme-dark`, `recent-0`. Waits until it is enabled. */
  async menu(id: string) {
    const click = () =>
      this.electron.evaluate(({ Menu }, id) => {
        const item = Menu.getApplicationMenu().getMenuItemById(id);
        if (item?.enabled) item.click();
        return item?.enabled;
      }, id);
    await expect.poll(click, { message: `the menu item ${id} is enabled` }).toBe(true);
  }

  /** File > Open. */
  async open(...paths: string[]) {
    await this.dialogs.willOpen(paths);
    await this.menu('open');
  }

  /** Drags files from the desktop onto the middle of the page. */
  async drop(...paths: string[]) {
    // Only Electron can tell where a dropped file lies.
    const onlyPath = paths.length === 1 ? paths[0] : '';
    if (isInChromium()) await this.page.evaluate((path) => (globalThis.droppedPath = path), onlyPath);
    await dropOn(this.page, ...paths);
  }

  /** Sets the size of the page, without the menu bar. */
  async resize(width: number, height: number) {
    await this.page.setViewportSize({ width, height });
  }

  title() {
    return this.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().at(-1).getTitle());
  }

  screenshot(name: string) {
    return this.page.screenshot({
      path: join('test-results', 'screenshots', `${name}${isInChromium() ? '-chromium' : ''}.png`),
    });
  }

  /** File > Quit. The app may ask about unsaved work first. */
  async quit() {
    await this.electron.evaluate(({ app }) => void setTimeout(() => app.quit()));
  }

  /** Ends the app as a power cut would. */
  async kill() {
    const isRunning = this.child.exitCode === null && this.child.signalCode === null;
    // On Windows the child is a shell, which would leave the app behind.
    if (isRunning && process.platform === 'win32')
      spawnSync('taskkill', ['/pid', `${this.child.pid}`, '/t', '/f']);
    else if (isRunning) this.child.kill('SIGKILL');
    await this.exited;
  }
}

function launchElectron(userData: string, args: string[], env, program?: string) {
  const command = electronCommand();
  return _electron.launch({
    executablePath: program ?? command.program,
    args: [...command.args, ...QUIET_ARGS, `--user-data-dir=${userData}`, ...args],
    env,
    // Otherwise Playwright overrides the app's theme, and switches the sandbox off for every user.
    colorScheme: null,
    chromiumSandbox: true,
  });
}

interface LaunchOptions {
  args?: string[];
  env?: Record<string, string>;
  /** Started in place of Electron, with the same arguments. */
  program?: string;
}

interface Fixtures {
  /** An empty folder, removed afterwards. */
  folder: string;
  /** Writes a file into `folder` and returns its path. */
  write(name: string, content: string | Uint8Array): string;
  /** The app's own data, the same for every launch of one test. */
  userData: string;
  launch(options?: LaunchOptions): Promise<App>;
  /** Launched without arguments, at 1280 x 720. */
  app: App;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async folder({}, use) {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'netpd-')));
    await use(folder);
    // The helpers of a killed app may write for a moment longer.
    await expect(() => rmSync(folder, { recursive: true, force: true })).toPass();
  },
  async write({ folder }, use) {
    await use((name, content) => {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    });
  },
  async userData({ folder }, use) {
    mkdirSync(join(folder, 'user-data'));
    await use(join(folder, 'user-data'));
  },
  async launch({ userData }, use) {
    const apps: App[] = [];
    await use(async ({ args = [], env = {}, program } = {}) => {
      const start = isInChromium() ? launchInChromium : launchElectron;
      const electron = await start(userData, args, { ...process.env, ...env }, program);
      const page = await electron.firstWindow({ timeout: 60_000 }).catch((error) => {
        electron.process().kill('SIGKILL');
        throw error;
      });
      const app = new App(electron, page);
      apps.push(app);
      await app.dialogs.installed;
      await app.page.waitForURL('**/index.html');
      return app;
    });
    for (const app of apps) await app.kill();
    expect(apps.flatMap((app) => app.errors)).toEqual([]);
  },
  async app({ launch }, use) {
    const app = await launch();
    await app.resize(1280, 720);
    await use(app);
  },
});
