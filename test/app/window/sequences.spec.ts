import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FISH, oracle, UNFINISHED } from './fixtures';
import { expect, test } from './window';

test('must-keep species over the budget are one click from an answer', async ({ app, window, write }) => {
  const rows = [
    { name: 'Cod', cost: '0.1', status: 'keep' },
    { name: 'Dab', cost: '0.2', status: 'keep' },
  ];
  const truth = oracle(FISH, rows);
  const hint = window.page.getByText('Costs count only under a budget in money');
  await window.open(FISH);
  await window.setCount(1);
  await app.drop(write('keep.csv', 'name,cost,status\nCod,0.1,keep\nDab,0.2,keep\n'));
  await window.button('Import 2 species').click();
  await expect(hint).toBeVisible();
  await expect(window.page.getByRole('row', { name: /Eel/ })).toContainText('10.0');

  await window.budget.getByRole('button', { name: 'Money' }).click();
  await expect(hint).toHaveCount(0);
  await window.enter('Cost of each', '1');
  await window.enter('Money to spend', '0.3');
  await expect(window.score).toHaveText(truth.bestText('0.3'));
  await window.enter('Money to spend', '0.25');
  await window.button(/^Raise to a budget of 0\.30?$/).click();
  await expect(window.score).toHaveText(truth.bestText('0.3'));
});

test('species that the next network lacks are named, and not lost', async ({ app, window, folder }) => {
  const { page } = window;
  const picker = page.getByRole('combobox', { name: 'Network' });
  await window.open(`${FISH}\n(Asp:1,Pike:2);`);
  await window.tab('Species');
  await page.getByLabel('Status of Cod').selectOption('keep');
  await page.getByLabel('Cod in my selection').check();
  await picker.selectOption({ index: 1 });
  await window.tab('My selection');
  await page.getByLabel('Names to add').fill('Pike');
  await window.button('Add these species').click();
  await expect(window.list('My species')).toHaveText(['Pike']);
  await window.notes.click();
  await expect(window.list('Notes').first()).toContainText('Cod (must keep)');
  await app.dialogs.willSave(join(folder, 'report.json'));
  await window.export('JSON');
  await expect(window.status).toContainText('Saved report.json');
  expect(readFileSync(join(folder, 'report.json'), 'utf8')).toContain('Cod (must keep)');

  await picker.selectOption({ index: 0 });
  await expect(window.list('Notes')).toHaveCount(1);
  await window.button('Back to the result').click();
  await expect(window.list('My species')).toHaveText(['Cod']);
});

test('a refused outgroup is explained in sight, and only for its own network', async ({ window }) => {
  await window.open(`${UNFINISHED}\n${FISH}`);
  await window.button('Name an outgroup').click();
  await window.page.keyboard.type('Dab\n');
  await expect(window.alert).toBeInViewport({ ratio: 0.9 });
  await window.page.getByRole('combobox', { name: 'Network' }).selectOption({ index: 1 });
  await expect(window.alert).toHaveCount(0);
});

test('greedy and random choice are given between the points of a sampled curve', async ({ window }) => {
  await window.example('Cloud-forest frogs');
  await window.enter('Money to spend', '61234');
  await window.settled();
  await expect(window.list('Lines of the curve')).toHaveText([/%/, /%/, /%/]);
});
