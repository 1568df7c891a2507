import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SIMULATED_TREE, simulatedRecords } from '../../support/simulated-records';
import { expect, test } from './window';

test('one file of records leads to a map, and a real tree takes over with all else kept', async ({
  app,
  window,
  write,
  folder,
}) => {
  const { page, button } = window;
  const dialog = page.getByRole('dialog');
  const assumptions = page.getByRole('list', { name: 'Assumptions' });
  const siteCount = page.getByRole('spinbutton', { name: 'Number of sites' });
  async function saveAndOpen(name) {
    await app.dialogs.willSave(join(folder, name));
    await app.menu('save');
    await expect(window.title).toHaveText(name);
    await app.menu('close');
    await app.open(join(folder, name));
    await expect(page.getByTestId('map')).toBeVisible();
    await expect(siteCount).toHaveValue('3');
    await expect(window.proof).toContainText('optimal');
    return JSON.parse(readFileSync(join(folder, name), 'utf8')).study;
  }

  await app.open(write('records.csv', simulatedRecords()));
  await expect(dialog).toContainText('it names 18 species');
  await dialog.getByText('Where published trees are found').click();
  await app.screenshot('taxonomy-offer');
  await button('Build the tree').click();
  await button(/^Import/).click();
  await button('Add sites').click();
  await expect(page.getByTestId('map')).toBeVisible();
  await siteCount.fill('3');
  await window.settled();
  await expect(assumptions).toContainText('The tree is taxonomy');
  await expect(page.getByTestId('averted')).toBeVisible();
  await app.screenshot('taxonomy-map');

  await window.tab('Species');
  await page.getByLabel(/^(?:Status|Keep).* of Beta alba/i).selectOption('keep');
  await window.tab('Optimal set');
  const before = await saveAndOpen('taxonomy.netpd');
  expect(before.species).toContainEqual(expect.objectContaining({ name: 'Beta alba', status: 'keep' }));

  await button('Replace the tree…').click();
  await app.dialogs.willOpen(write('real.nwk', SIMULATED_TREE));
  await button('Choose a file…').click();
  await expect(page.getByTestId('replacement')).toContainText('17 of your 18 species');
  await expect(dialog).toContainText('no longer studied: Theta rubra');
  await app.screenshot('taxonomy-replace');
  await expect(window.title).toHaveText('taxonomy.netpd');
  await button('Replace the tree').click();
  await expect(window.title).toHaveText('real.nwk');
  await expect(assumptions).not.toContainText('taxonomy, not');
  await expect(assumptions).toContainText("17 of the file's 18 species");
  await app.screenshot('taxonomy-replaced');

  const after = await saveAndOpen('real.netpd');
  const withoutId = ({ occurrences, ...sites }) => ({ ...sites, occurrences: { ...occurrences, id: '' } });
  expect(withoutId(after.sites)).toEqual(withoutId(before.sites));
  expect([after.budget, after.redList, after.choose]).toEqual([before.budget, before.redList, 'sites']);
  const kept = before.species.filter(({ name }) => name !== 'Theta rubra');
  expect(after.species).toEqual(
    expect.arrayContaining(kept.map((row) => ({ ...row, name: row.name.replace(' ', '_') }))),
  );
});

test('the file that gave the tree still gives the sites when it is replaced at once', async ({
  app,
  window,
  write,
}) => {
  const { page, button } = window;
  await app.open(write('records.csv', simulatedRecords()));
  await page.getByLabel('Red List categories').uncheck();
  await button('Build the tree').click();
  await button('Add sites').click();
  await button('Replace the tree…').click();
  await app.dialogs.willOpen(write('real.nwk', SIMULATED_TREE));
  await button('Choose a file…').click();
  await button('Replace the tree').click();
  await expect(window.title).toHaveText('real.nwk');
  await page.getByRole('spinbutton', { name: 'Number of sites' }).fill('2');
  await expect(page.getByTestId('chosen-site')).toHaveCount(2);
  expect(await app.dialogs.shown('message')).toEqual([]);
});

test('beside an open network, a list of species may be added to it instead', async ({
  app,
  window,
  write,
}) => {
  await window.open(SIMULATED_TREE);
  await app.open(write('costs.csv', 'species,cost\nAlpha alba,2\nBeta alba,3\n'));
  await window.button('Add it to the open network').click();
  await expect(window.page.getByRole('dialog', { name: 'Add data' })).toContainText('costs.csv');
  await expect(window.title).toHaveText('fish.nwk');
});
