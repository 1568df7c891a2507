import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { electronCommand } from '../../../scripts/setup/electron.mjs';
import { isRoot } from '../../../scripts/setup/run.mjs';
import { expect, test, type App } from '../support/app';
import { button, changeK, expectMessage, expectStarAt, exportAs, saveAs, STAR, workOnStar } from './steps';

/** From now on, each of main's writes stops halfway with the system's error for a full disk. */
function fillDisk(app: App) {
  return app.electron.evaluate(async () => {
    // The official Electron has no main module, and the fallback's Node is too old for the other way.
    const files =
      process.getBuiltinModule?.('node:fs/promises') ?? process.mainModule.require('node:fs/promises');
    const file = await files.open(process.execPath);
    const handles = Object.getPrototypeOf(file);
    await file.close();
    handles.writeFile = async function (content) {
      await this.write(content.slice(0, content.length >> 1));
      throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    };
  });
}

test('a file deleted after opening is still solved and saved', async ({ app, write, folder }) => {
  const path = write('star.nwk', STAR);
  await workOnStar(app, path);
  rmSync(path);
  await expectMessage(app.page, 'star.nwk was deleted');
  await changeK(app, 4);
  await saveAs(app, join(folder, 'star.netpd'));
  expect(readFileSync(join(folder, 'star.netpd'), 'utf8')).toContain(STAR);
});

test('a file changed after opening is read again only when asked', async ({ app, write }) => {
  await workOnStar(app, write('star.nwk', STAR));
  write('star.nwk', STAR.replace('A:32', 'A:132'));
  await expectMessage(app.page, 'star.nwk was changed');
  await changeK(app, 4);
  await app.dialogs.willAnswer("Don't Save");
  await button(app.page, 'Reload').click();
  await expect(app.page.getByTestId('score')).toHaveText('156');
});

test('a project changed by someone else is not saved over unasked', async ({ app, write, folder }) => {
  const project = join(folder, 'star.netpd');
  await workOnStar(app, write('star.nwk', STAR));
  await saveAs(app, project);
  await changeK(app, 4);
  writeFileSync(project, 'theirs');
  await app.menu('save');
  await expect.poll(() => app.dialogs.shown('message')).toMatchObject([{ message: 'Replace "star.netpd"?' }]);
  expect(readFileSync(project, 'utf8')).toBe('theirs');
});

test('a read-only folder refuses a save and an export, and nothing is lost', async ({
  launch,
  write,
  folder,
}) => {
  test.skip(process.platform === 'win32', 'Folders on Windows have no permission bits.');
  // Root may write anywhere, unless it gives that right up.
  const script = `#!/bin/sh\nexec setpriv --bounding-set=-dac_override --inh-caps=-dac_override "$ELECTRON" "$@"\n`;
  const program = isRoot ? write('obedient-electron', script) : undefined;
  if (isRoot) chmodSync(program, 0o755);
  const app = await launch({ program, env: { ELECTRON: electronCommand().program } });
  const locked = join(folder, 'locked');
  mkdirSync(locked, { mode: 0o555 });
  await workOnStar(app, write('star.nwk', STAR));

  await app.dialogs.willSave(join(locked, 'star.netpd'));
  await app.menu('save');
  await expectMessage(app.page, /"star.netpd" could not be saved.*read-only/);
  await app.dialogs.willSave(join(locked, 'star.csv'));
  await exportAs(app.page, 'CSV table');
  await expectMessage(app.page, /"star.csv" could not be saved.*read-only/);
  expect(readdirSync(locked)).toEqual([]);
  expect(await app.title()).toMatch(/^•/);

  await app.dialogs.willSave(join(folder, 'star.csv'));
  await exportAs(app.page, 'CSV table');
  await expect(app.page.getByText('Saved star.csv')).toBeVisible();
});

test('a full disk leaves the old project and the old report whole', async ({ app, write, folder }) => {
  const [project, report] = [join(folder, 'star.netpd'), write('star.html', 'last year')];
  await workOnStar(app, write('star.nwk', STAR));
  await saveAs(app, project);
  const saved = readFileSync(project, 'utf8');
  await fillDisk(app);
  await changeK(app, 4);
  await expectMessage(app.page, 'cannot keep a spare copy');

  await app.menu('save');
  await expectMessage(app.page, '"star.netpd" could not be saved: the disk is full');
  await app.dialogs.willAnswer('Save');
  await app.quit();
  await expect.poll(async () => (await app.dialogs.shown('message'))[1]?.detail).toContain('still open');
  await app.dialogs.willSave(report);
  await exportAs(app.page, 'Web page');
  await expectMessage(app.page, '"star.html" could not be saved: the disk is full');

  expect([project, report].map((path) => readFileSync(path, 'utf8'))).toEqual([saved, 'last year']);
  expect(readdirSync(folder).sort()).toEqual(['star.html', 'star.netpd', 'star.nwk', 'user-data']);
  expect(await app.title()).toMatch(/^•/);
});

test('damaged settings are reset, with a message', async ({ launch, write, userData }) => {
  writeFileSync(join(userData, 'settings.json'), '{"theme": "da\0\0');
  const app = await launch({ args: [write('star.nwk', STAR)] });
  await expectStarAt(app.page, 3);
  await expectMessage(app.page, 'settings were damaged');
  await expect.poll(() => readFileSync(join(userData, 'settings.json'), 'utf8')).toContain('star.nwk');
});

for (const [file, outcome] of [
  ['latest.json', 'only an earlier state could be recovered'],
  ['first.netpd', 'it could not be recovered'],
]) {
  test(`with a damaged ${file} in recovery, ${outcome}`, async ({ app, launch, write, userData }) => {
    await workOnStar(app, write('star.nwk', STAR));
    await expect
      .poll(() => readdirSync(userData, { recursive: true }))
      .toContain(join('recovery', 'latest.json'));
    await app.kill();
    writeFileSync(join(userData, 'recovery', file), '{"cut sh');
    const { page } = await launch();
    await expectMessage(page, outcome);
    if (file === 'latest.json') await expectStarAt(page, 2);
    const aside = readdirSync(userData).find((name) => name.startsWith('recovery-damaged'));
    expect(readFileSync(join(userData, aside, file), 'utf8')).toBe('{"cut sh');
  });
}

test('a damaged project and a newer one are refused, and the open work stays', async ({ app, write }) => {
  const project = readFileSync('test/input/project/fixtures/version-1.netpd', 'utf8');
  await workOnStar(app, write('star.nwk', STAR));
  await app.open(write('short.netpd', project.slice(0, 300)));
  await expectMessage(app.page, 'This NetPD project is damaged');
  await app.open(write('newer.netpd', project.replace('"version": 1', '"version": 99')));
  await expectMessage(app.page, 'saved by a newer NetPD');
  await expectStarAt(app.page, 2);
});
