import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readProject } from '../../../src-core/input/project/project';
import { expect, test } from '../support/app';
import { button, changeK, expectMessage, expectStarAt, exportAs, saveAs, STAR, workOnStar } from './steps';

const read = (path: string) => readProject(readFileSync(path));

test('a project of format 1 opens, is solved, and is saved with nothing lost', async ({ app, folder }) => {
  const [fixture, copy] = [
    resolve('test/input/project/fixtures/version-1.netpd'),
    join(folder, 'copy.netpd'),
  ];
  await app.open(fixture);
  await expect(app.page.getByTestId('proof')).toHaveText('Proved optimal');
  expect((await app.page.getByTestId('chosen-species').allInnerTexts()).sort()).toEqual(['A', 'B', 'E']);
  await saveAs(app, copy);
  await expect(app.page.getByText('Saved copy.netpd')).toBeVisible();
  // The view gains the options that format 1 lacked.
  const [saved, opened] = [read(copy), read(fixture)];
  expect(saved).toEqual({ ...opened, view: { ...saved.view, ...opened.view } });
});

test('Save asks for a name once, and the project is recent at the next start', async ({
  app,
  launch,
  write,
  folder,
}) => {
  const network = write('star.nwk', STAR);
  await workOnStar(app, network);
  await app.dialogs.willSave(join(folder, 'Überblick 网络'));
  await app.menu('save');
  await expect.poll(() => app.title()).toBe('Überblick 网络.netpd — NetPD');
  await changeK(app, 4);
  await app.menu('save');
  await expect.poll(() => app.title()).not.toMatch(/^•/);
  expect(await app.dialogs.shown('save')).toMatchObject([{ defaultPath: join(folder, 'star.netpd') }]);
  await app.quit();
  await app.exited;

  rmSync(network);
  const next = await launch();
  await button(next.page, /^Überblick 网络.netpd/).click();
  await expectStarAt(next.page, 4);
  await next.menu('recent-1');
  await expectMessage(next.page, '"star.nwk" could not be read: it is not there');
  await next.menu('clear-recent');
  await next.menu('close');
  await expect(button(next.page, 'Open a file…')).toBeVisible();
  await expect(button(next.page, /netpd/)).toHaveCount(0);
});

test('unsaved work is asked about before opening, closing and quitting', async ({ app, launch, write }) => {
  const questions = () => app.dialogs.shown('message');
  await workOnStar(app, write('star.nwk', STAR));
  const leavings = [
    () => app.open(write('other.nwk', '(X:1,Y:2);')),
    () => app.menu('close'),
    () => app.quit(),
  ];
  for (const [done, leave] of leavings.entries()) {
    await app.dialogs.willAnswer('Cancel');
    await leave();
    await expect.poll(questions).toHaveLength(done + 1);
    await expectStarAt(app.page, 2);
  }
  await app.dialogs.willAnswer("Don't Save");
  await app.quit();
  expect(await app.exited).toBe(0);
  const next = await launch();
  await expect(button(next.page, /^star.nwk/)).toBeVisible();
  expect(await next.title()).toBe('NetPD');
});

test('after a crash, unsaved work comes back and saves to its project', async ({
  app,
  launch,
  write,
  folder,
  userData,
}) => {
  const [project, latest] = [join(folder, 'star.netpd'), join(userData, 'recovery', 'latest.json')];
  await workOnStar(app, write('star.nwk', STAR));
  await saveAs(app, project);
  await changeK(app, 5);
  await expect
    .poll(() => existsSync(latest) && readFileSync(latest, 'utf8').includes('"amount":5'))
    .toBe(true);
  await app.kill();

  const next = await launch();
  await expectStarAt(next.page, 5);
  await expectMessage(next.page, 'recovered');
  expect(read(project).study.budget.amount).toBe(2);
  await next.menu('save');
  await expect.poll(() => read(project).study.budget.amount).toBe(5);
  await expect.poll(() => existsSync(latest)).toBe(false);
});

test('a file opened after a crash does not push out the recovered work', async ({
  app,
  launch,
  write,
  userData,
}) => {
  await workOnStar(app, write('star.nwk', STAR));
  await expect.poll(() => existsSync(join(userData, 'recovery', 'latest.json'))).toBe(true);
  await app.kill();
  const next = await launch();
  await next.open(write('other.nwk', '(X:1,Y:2);'));
  await expect.poll(() => next.dialogs.shown('message')).toHaveLength(1);
  await expectStarAt(next.page, 2);
});

test('an export onto the opened file needs a question of its own', async ({ app, write }) => {
  const network = write('star.csv', STAR);
  await workOnStar(app, network);
  await app.dialogs.willSave(network);
  await exportAs(app.page, 'CSV table');
  await expect.poll(() => app.dialogs.shown('message')).toMatchObject([{ message: 'Replace "star.csv"?' }]);
  expect(readFileSync(network, 'utf8')).toBe(STAR);
});

test('opening the open project again and saving at the prompt keeps what was saved', async ({
  app,
  write,
  folder,
}) => {
  const project = join(folder, 'star.netpd');
  await workOnStar(app, write('star.nwk', STAR));
  await saveAs(app, project);
  await changeK(app, 5);
  await app.dialogs.willAnswer('Save');
  await app.open(project);
  await expect.poll(() => app.title()).toBe('star.netpd — NetPD');
  await expect(button(app.page, 'Undo')).toBeDisabled();
  await expectStarAt(app.page, 5);
  expect(read(project).study.budget.amount).toBe(5);
});
