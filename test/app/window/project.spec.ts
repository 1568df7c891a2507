import { join } from 'node:path';
import { FISH, oracle } from './fixtures';
import { expect, test } from './window';

test('a project keeps everything, and each change can be undone and redone', async ({
  app,
  window,
  folder,
}) => {
  const { page } = window;
  const unsaved = page.getByRole('img', { name: 'Unsaved changes' });
  await window.open(`(A:1,B:1);\n${FISH}`);
  await expect(window.button('Undo')).toBeDisabled();
  await expect(unsaved).toHaveCount(0);
  await page.getByRole('combobox', { name: 'Network' }).selectOption({ index: 1 });
  await window.button('Cladogram').click();
  await window.tab('Species');
  await window.enter('Survival of Eel', '0.5');
  await page.getByLabel('Gar in my selection').check();
  await window.button('All-paths PD').click();
  await window.setCount(3);
  const truth = oracle(FISH, [{ name: 'Eel', survival: '0.5' }], 'all-paths');

  await app.menu('undo');
  await expect(window.score).toHaveText(truth.bestText(1));
  await app.menu('redo');
  await expect(window.score).toHaveText(truth.bestText(3));

  await app.menu('close');
  await expect.poll(() => app.dialogs.shown('message')).toHaveLength(1);
  await app.dialogs.willSave(join(folder, 'plan.netpd'));
  await window.button('Save project').click();
  await expect(window.title).toHaveText('plan.netpd');
  await window.button('Undo').click();
  await expect(unsaved).toBeVisible();
  await window.button('Redo').click();
  await expect(unsaved).toHaveCount(0);

  await window.button('Close file').click();
  await window.list('Recent files').filter({ hasText: 'plan.netpd' }).click();
  await expect(window.score).toHaveText(truth.bestText(3));
  await expect(window.button('Cladogram')).toHaveAttribute('aria-pressed', 'true');
  await window.tab('My selection');
  await expect(window.list('My species')).toHaveText(['Gar']);
});

test('Undo belongs to a field while it holds typing, and Save takes that typing in', async ({
  app,
  window,
  folder,
}) => {
  await window.open(FISH);
  await window.setCount(2);
  await window.tab('Species');
  const cost = window.page.getByLabel('Cost of Asp');
  await cost.click();
  await window.page.keyboard.type('7');
  await app.menu('undo');
  await expect(cost).toHaveValue('1');
  await expect(window.count).toHaveValue('2');

  await cost.fill('8');
  await app.dialogs.willSave(join(folder, 'plan.netpd'));
  await app.menu('save');
  await expect(window.title).toHaveText('plan.netpd');
  await app.menu('close');
  await window.list('Recent files').filter({ hasText: 'plan.netpd' }).click();
  await window.tab('Species');
  await expect(cost).toHaveValue('8');
});

test('a budget alone is no work to ask about, but in a project it is', async ({ app, window, folder }) => {
  const unsaved = window.page.getByRole('img', { name: 'Unsaved changes' });
  await window.example('Cloud-forest frogs');
  await window.enter('Money to spend', '50000');
  await window.button('All-paths PD').click();
  await window.open(FISH);
  expect(await app.dialogs.shown('message')).toEqual([]);

  await window.setCount(2);
  await window.chosen.first().click();
  for (const work of ['Must keep', 'Add to my selection']) {
    await expect(unsaved).toHaveCount(0);
    await window.button(work).click();
    await expect(unsaved).toBeVisible();
    await window.button('Undo').click();
  }

  await app.dialogs.willSave(join(folder, 'plan.netpd'));
  await app.menu('save');
  await expect(window.title).toHaveText('plan.netpd');
  await window.setCount(3);
  await expect(unsaved).toBeVisible();
});
