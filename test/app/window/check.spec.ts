import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawn } from '../drawing/canvas';
import { FISH, oracle, UNFINISHED } from './fixtures';
import { expect, test } from './window';

test('an unfinished network is completed, rooted, edited, reported and saved', async ({
  app,
  window,
  folder,
}) => {
  const { page } = window;
  await window.open(UNFINISHED);
  await expect(window.budget).toContainText('Some branches have no length');
  await expect(window.score).toHaveCount(0);
  await window
    .list('Notes')
    .filter({ hasText: 'root has three branches' })
    .getByRole('button', { name: /^Show/ })
    .click();
  await expect(window.list('Branches')).toHaveCount(3);

  await page.getByText('Other rules').click();
  await page.getByRole('radio', { name: /^Count each as 1/ }).check();
  const filled = '(Asp:1,Bream:1,((Cod:1,(Dab:1)#H1:1::0.8):1.5,(#H1:1::0.2,(Eel:1,Fluke:1):2):0.5):1);';
  await expect(window.score).toHaveText(oracle(filled).bestText(3));

  await window.enter('Outgroup', 'dab');
  await expect(window.alert).toContainText('would lie below a hybrid');
  await expect(window.list('Valid outgroups').getByRole('button', { name: 'Dab', exact: true })).toHaveCount(
    0,
  );
  await window.list('Valid outgroups').getByRole('button', { name: 'Asp', exact: true }).click();
  await expect(page.getByText('Rooted on Asp.')).toBeVisible();

  await page.getByLabel('Find branches by species').fill('dab');
  await window.enter('Length of the branch to Dab', '6,5');
  await window.enter(/^Probability of the branch from the side of Cod/, '0.4');
  await expect(page.getByLabel(/^Probability of the branch from the side of Eel/)).toHaveValue('0.6');
  await window.enter('Length of the branch to Dab', '-1');
  await expect(window.alert).toContainText('cannot be a length');
  await expect(page.getByLabel('Length of the branch to Dab')).toHaveValue('6.5');
  await window.settled();
  const score = await window.score.textContent();
  const changes = await window.list('Your changes').allInnerTexts();
  expect(changes).toHaveLength(5);

  await app.dialogs.willSave(join(folder, 'report.json'));
  await window.export('JSON');
  await expect(window.status).toContainText('Saved report.json');
  for (const change of changes)
    expect(readFileSync(join(folder, 'report.json'), 'utf8')).toContain(JSON.stringify(change));

  await app.dialogs.willSave(join(folder, 'done.nwk'));
  await window.button('Save as extended Newick…').click();
  await expect(window.status).toContainText('Saved done.nwk');
  expect(oracle(readFileSync(join(folder, 'done.nwk'), 'utf8')).bestText(3)).toBe(score);

  for (let step = 0; step < 3; step++) await window.button('Undo').click();
  await expect(window.score).toHaveText(oracle(filled).bestText(3));
  await app.dialogs.willAnswer("Don't Save");
  await app.open(join(folder, 'done.nwk'));
  await expect(window.title).toHaveText('done.nwk');
  await expect(window.score).toHaveText(score);
});

test('edits stay with their own network of a file', async ({ window }) => {
  await window.open(`${FISH}\n${FISH.replace('Eel:9', 'Eel:8')}`);
  await window.notes.click();
  await window.page.getByLabel('Find branches by species').fill('Eel');
  await window.enter('Length of the branch to Eel', '100');
  const edited = oracle(FISH.replace('Eel:9', 'Eel:100')).bestText(4);
  await expect(window.score).toHaveText(edited);
  await window.page.getByRole('combobox', { name: 'Network' }).selectOption({ index: 1 });
  await expect(window.alert).toContainText('Your edits of branches belong to the network before');
  await expect(window.score).toHaveText(oracle(FISH.replace('Eel:9', 'Eel:8')).bestText(4));
  await window.button('Undo').click();
  await expect(window.score).toHaveText(edited);
});

test('a branch clicked in the drawing is edited, and stays in the list', async ({ window }) => {
  const { page } = window;
  await window.open(FISH);
  await window.notes.click();
  await expect(async () => {
    const { rows, branches } = await drawn(page);
    const eel = rows.find(({ label }) => label === 'Eel');
    const { x, y } = branches.find(({ y }) => Math.abs(y - eel.y) < 1);
    await page.mouse.click(x - 30, y);
    await expect(window.list('Branches')).toHaveText(['To Eel'], { timeout: 1000 });
  }).toPass();
  await window.enter('Length of the branch to Eel', '1/3');
  await expect(window.score).toHaveText(oracle(FISH.replace('Eel:9', 'Eel:1/3')).bestText(4));
  await expect(window.list('Branches')).toHaveText(['To Eel']);
});
