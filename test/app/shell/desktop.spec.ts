import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { electronCommand } from '../../../scripts/setup/electron.mjs';
import { expect, QUIET_ARGS, test, type App } from '../support/app';
import { button, expectMessage, expectStarAt, STAR } from './steps';

const NAME = 'réseau 网络 #1 & 100%.nwk';

const boundsOf = (app: App) =>
  app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());

test('a file given as an argument opens, whatever its script', async ({ launch, write }) => {
  const app = await launch({ args: [write(NAME, STAR)] });
  await expectStarAt(app.page, 3);
  expect(await app.title()).toBe(`${NAME} — NetPD`);
});

test('a missing file given as an argument gets a message', async ({ launch, folder }) => {
  await expectMessage((await launch({ args: [join(folder, 'gone.nwk')] })).page, 'it is not there');
});

test('a second instance hands its file to the running app', async ({ app, write, folder, userData }) => {
  write(NAME, STAR);
  const { program, args } = electronCommand();
  const second = spawn(program, [...args, ...QUIET_ARGS, `--user-data-dir=${userData}`, NAME], {
    cwd: folder,
    stdio: 'ignore',
  });
  expect(await once(second, 'exit')).toEqual([0, null]);
  await expectStarAt(app.page, 3);
});

test("macOS's open-file event opens the file", async ({ app, write }) => {
  await app.electron.evaluate(
    ({ app }, path) => app.emit('open-file', { preventDefault() {} }, path),
    write(NAME, STAR),
  );
  await expectStarAt(app.page, 3);
});

test('a dropped file opens, and becomes a recent one', async ({ app, write }) => {
  await expect(button(app.page, 'Open a file…')).toBeVisible();
  await app.drop(write('star.nwk', STAR));
  await expectStarAt(app.page, 3);
  await app.menu('close');
  await expect(button(app.page, /^star.nwk/)).toBeVisible();
});

test('the size of the window and the theme are remembered', async ({ launch }) => {
  const size = { width: 1001, height: 603 };
  const app = await launch();
  await app.electron.evaluate(
    ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setBounds(size),
    size,
  );
  await expect.poll(() => boundsOf(app)).toMatchObject(size);
  await app.menu('theme-dark');
  await app.quit();
  await app.exited;
  const next = await launch();
  expect(await boundsOf(next)).toMatchObject(size);
  expect(await next.page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true);
});

test('a window last seen on an unplugged monitor comes back into view', async ({ launch, userData }) => {
  const bounds = { x: 30_000, y: -9000, width: 1000, height: 600 };
  writeFileSync(join(userData, 'settings.json'), JSON.stringify({ bounds }));
  const app = await launch();
  const { x, y, width } = await boundsOf(app);
  const area = await app.electron.evaluate(({ screen }, at) => screen.getDisplayNearestPoint(at).workArea, {
    x,
    y,
  });
  expect(x + width).toBeLessThanOrEqual(area.x + area.width);
  expect(y).toBeGreaterThanOrEqual(area.y);
});

test('Help shows the licences of the libraries that are built in', async ({ app }) => {
  const opened = app.electron.waitForEvent('window');
  await app.menu('licences');
  const text = (await opened).locator('body');
  for (const library of ['svelte', 'cytoscape', 'fraction.js', 'zod']) {
    await expect(text).toContainText(new RegExp(`${library} [\\d.]+ \\(MIT\\)`));
  }
});

test("Close from the Licences window, which shares macOS's menu, leaves the file open", async ({
  app,
  write,
}) => {
  await app.open(write('star.nwk', STAR));
  await expectStarAt(app.page, 3);
  const opened = app.electron.waitForEvent('window');
  await app.menu('licences');
  const licences = await opened;
  await app.electron.evaluate(({ BrowserWindow, Menu }) => {
    const focused = BrowserWindow.getAllWindows().find((one) => one.getParentWindow() !== null);
    Menu.getApplicationMenu().getMenuItemById('close').click({}, focused);
  });
  await expect.poll(() => licences.isClosed()).toBe(true);
  await expectStarAt(app.page, 3);
});

test('dialogs start in Documents, or at home if the system cannot name it', async ({ app, folder }) => {
  const startsOf = async (kind) => (await app.dialogs.shown(kind)).map(({ defaultPath }) => defaultPath);
  await app.electron.evaluate(({ app }, folder) => app.setPath('documents', folder), folder);
  await app.menu('open');
  await expect.poll(() => startsOf('open')).toEqual([folder]);

  await app.electron.evaluate(({ app }) => {
    app.getPath = () => {
      throw new Error("Failed to get 'documents' path");
    };
  });
  await app.menu('open');
  await expect.poll(() => startsOf('open')).toEqual([folder, homedir()]);
  await app.page.getByRole('list', { name: 'Examples' }).getByRole('listitem').first().click();
  await app.menu('save');
  await expect.poll(async () => (await startsOf('save')).map(dirname)).toEqual([homedir()]);
});
