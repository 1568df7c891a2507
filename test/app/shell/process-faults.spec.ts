import { expect, test, type App } from '../support/app';
import { expectNoneLeftAfter, killSolver, solverIds } from './processes';
import {
  budgetField,
  button,
  changeK,
  expectMessage,
  expectStarAt,
  hardNetwork,
  selectFirstChosen,
  STAR,
  STAR_SCORES,
  startEndlessSolve,
  workOnStar,
} from './steps';

/** Playwright cannot follow a page through a crash, so the page is read through main. */
const inPage = (app: App, script: string) =>
  app.electron.evaluate(({ BrowserWindow }, script) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    return webContents.isCrashed() || webContents.isLoading() ? '' : webContents.executeJavaScript(script);
  }, script);
const textOf = (app: App) => inPage(app, 'document.body.innerText');
const scoreOf = (app: App) => inPage(app, 'document.querySelector("[data-testid=score]")?.innerText');

function crashWindow(app: App) {
  return app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise<void>((resolve) => webContents.once('did-finish-load', () => resolve()));
  });
}

test('a solver killed while idle is restarted, and the user is told', async ({ app, write }) => {
  await workOnStar(app, write('star.nwk', STAR));
  const killed = await killSolver(app);
  await expectMessage(app.page, 'The solver stopped unexpectedly and was restarted');
  await changeK(app, 4);
  expect(await solverIds(app)).toHaveLength(1);
  expect(await solverIds(app)).not.toContain(killed);
});

test('a solver killed during a solve loses no work, and can try again', async ({ app, write }) => {
  await startEndlessSolve(app, write('hard.nwk', hardNetwork()));
  await killSolver(app);
  await expectMessage(app.page, 'The solver stopped unexpectedly and was restarted');
  await expect(budgetField(app.page)).toHaveValue('25');
  await button(app.page, 'Try again').first().click();
  await expect(app.page.getByTestId('chosen-species').first()).toBeVisible();
  await budgetField(app.page).fill('1');
  await expect(app.page.getByTestId('proof')).toHaveText('Proved optimal');
});

test('a solver that runs out of memory says so, and the open network stays', async ({ launch, write }) => {
  const app = await launch({ env: { NETPD_ENGINE_MEGABYTES: '40' } });
  await workOnStar(app, write('star.nwk', STAR));
  const tips = Array.from({ length: 900_000 }, (_, tip) => `species_${tip}:${tip}.5`);
  await app.open(write('huge.nwk', `(${tips.join()});`));
  await expectMessage(app.page, /memory/);
  await expectStarAt(app.page, 2);
  await changeK(app, 4);
});

test('a window that crashes comes back with the unsaved work', async ({ app, write }) => {
  await workOnStar(app, write('star.nwk', STAR));
  await crashWindow(app);
  await expect.poll(() => scoreOf(app)).toBe(STAR_SCORES[2]);
  expect(await textOf(app)).toContain('The window stopped unexpectedly and was restarted');
  expect(await app.title()).toBe('• star.nwk — NetPD');
});

test('a window that keeps crashing offers to close the file, and to save it first', async ({
  app,
  write,
}) => {
  await workOnStar(app, write('star.nwk', STAR));
  await app.dialogs.willAnswer('Close the File');
  await app.dialogs.willAnswer("Don't Save");
  // Three crashes count as a loop only within a minute, however slow the machine.
  await app.electron.evaluate(() => void (Date.now = () => 1e12));
  for (let crash = 0; crash < 3; crash++) await crashWindow(app);
  await expect.poll(() => textOf(app)).toContain('Open a file');
  const asked = (await app.dialogs.shown('message')).map(({ message }) => message);
  expect(asked).toEqual(['The window keeps stopping.', 'Save your work on "star.nwk"?']);
});

test('after 200 quick changes of k, only the last answer shows', async ({ app, write }) => {
  const { page } = app;
  await app.open(write('hard.nwk', hardNetwork()));
  await budgetField(page).evaluate(async (field: HTMLInputElement) => {
    for (let change = 199; change >= 0; change--) {
      field.value = String(change === 0 ? 1 : 10 + (change % 40));
      field.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve, change % 10));
    }
  });
  const names = page.getByTestId('chosen-species');
  await expect(page.getByTestId('proof')).toHaveText('Proved optimal');
  await expect(names).toHaveCount(1);
  const score = await page.getByTestId('score').innerText();
  // Long enough for any stale job to have been stopped by force, and to have spoken.
  await page.waitForTimeout(4000);
  expect([await names.count(), await page.getByTestId('score').innerText()]).toEqual([1, score]);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await solverIds(app)).toHaveLength(1);
  await app.dialogs.willAnswer("Don't Save");
  await expectNoneLeftAfter(app, () => app.quit());
});

test('quitting during a solve saves the work and leaves no process', async ({ app, launch, write }) => {
  const project = write('hard.netpd', '');
  await startEndlessSolve(app, write('hard.nwk', hardNetwork()));
  await selectFirstChosen(app.page);
  await app.dialogs.willAnswer('Save');
  await app.dialogs.willSave(project);
  await expectNoneLeftAfter(app, () => app.quit());
  expect(await app.exited).toBe(0);
  await expect(budgetField((await launch({ args: [project] })).page)).toHaveValue('25');
});

test('an app killed during a solve leaves no solver running', async ({ app, write }) => {
  await startEndlessSolve(app, write('hard.nwk', hardNetwork()));
  await expectNoneLeftAfter(app, () => app.kill());
});
