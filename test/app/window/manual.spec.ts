// Follows the manual's four tasks step by step. test-results/screenshots/manual-*.png are the pictures of docs/images.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from './window';

const example = (name) => resolve('examples', name);

test.beforeEach(async ({ app }) => {
  test.slow();
  await app.menu('theme-light');
});

async function picture(app, name) {
  await expect(app.page.getByRole('progressbar')).toHaveCount(0);
  await expect(app.page.getByText(/^Imported \d+/)).toBeHidden({ timeout: 30_000 });
  await app.page.evaluate(() => document.activeElement.blur());
  await app.page.mouse.move(0, 0);
  await app.screenshot(`manual-${name}`);
}

test('choose species from a network', async ({ app, window, folder, write }) => {
  await window.example('Island daisies');
  await window.setCount(8);
  await expect(window.proof).toHaveText('Proved optimal');
  await window.list('Chosen species').filter({ hasText: 'Irreplaceable' }).first().click();
  await picture(app, 'network');
  await expect(window.chosen.getByText('Tree daisy')).toHaveCount(1);
  await window.button('Exclude').click();
  await expect(window.chosen.getByText('Tree daisy')).toHaveCount(0);

  await app.drop(write('costs.csv', 'species,cost\nCliff daisy,12500\nDune daisy,8000\n'));
  await expect(app.page.getByLabel('Numbers')).toBeVisible();
  await window.button('Import 2 species').click();
  await window.budget.getByRole('button', { name: 'Money' }).click();
  await expect(window.budget).toContainText('Choose what to do');
  await app.page.getByRole('radio', { name: /^Use the median/ }).click();
  await expect(window.proof).toHaveText('Proved optimal');
  // The table has narrowed the drawing, whose axis still reaches the tips.
  const drawing = app.page.getByRole('region', { name: 'Network drawing' });
  const { x, width } = await drawing.boundingBox();
  const present = drawing.getByRole('img', { name: 'Axis of ages' }).getByText('0', { exact: true });
  await expect.poll(async () => (await present.boundingBox()).x).toBeLessThan(x + width);

  await app.dialogs.willSave(join(folder, 'daisies.pdf'));
  await window.export('PDF');
  await expect(window.status.last()).toContainText('Saved daisies.pdf', { timeout: 60_000 });
  await app.dialogs.willSave(join(folder, 'daisies.netpd'));
  await window.button('Save project').click();
  await expect(window.title).toHaveText('daisies.netpd');
});

test('start from the Red List', async ({ app, window, write }) => {
  const { page } = window;
  const table = readFileSync(example('highland-cycads.csv'), 'utf8').replace('Mist cycad', 'Mist cicad');
  await app.open(example('highland-cycads.nwk'));
  await window.setCount(4);
  await app.drop(write('categories.csv', table));
  await expect(window.list('Unmatched names')).toHaveCount(1);
  await expect(page.getByLabel('Numbers')).toBeHidden();
  await expect(window.button('Save a template…')).toBeHidden();
  await picture(app, 'import');
  await window
    .list('Unmatched names')
    .getByRole('button', { name: /Mist cycad/ })
    .click();
  await window.button('Import 16 species').click();
  await expect(page.getByTestId('averted')).toHaveText('74.2%');
  await expect(page.getByTestId('list-gain')).toContainText('69.4%');
  await expect(page.getByTestId('stability')).toContainText('all four tables');
  await expect(window.list('Lines of the curve')).toHaveText([/%/, /%/, /%/, /%/]);
  await picture(app, 'red-list');
  await window.button('See the ranking').click();
  await expect(window.button('Save the ranking…')).toBeVisible();
});

test('choose sites', async ({ app, window }) => {
  const { page } = window;
  const chosen = page.getByTestId('chosen-site');
  await app.open(example('simulated-geckos.nwk'));
  await window.button('Add data').click();
  await app.dialogs.willOpen(example('simulated-gecko-sites.csv'));
  await window.button('Choose a file…').click();
  await expect(page.getByTestId('sites-read')).toContainText('99 sites');
  await page.getByRole('radio', { name: 'A share of its range' }).check();
  await window.button('Add sites').click();
  await page.getByRole('spinbutton', { name: 'Number of sites' }).fill('12');
  await expect(page.getByTestId('gain')).toHaveText(
    'Reserves keep 38.8% of the diversity. 12 more sites raise that to 87.8%.',
  );
  await expect(page.getByTestId('targets-met')).toHaveText('12 of 20 species meet their targets');
  await expect(window.list('Lines of the curve')).toHaveText([/87\.8%/, /%/, /%/, /%/]);
  await expect(chosen).toHaveCount(12);
  await picture(app, 'sites');
  await page.getByText('8 species fall short of their targets').click();
  await expect(window.list('Species short of their targets').first()).toContainText('% held');
  await chosen.nth(2).click();
  await expect(page.getByTestId('without-it')).toContainText(/[Ww]ithout it[,.]/);
  await window.button('Goal').click();
  await expect(page.getByTestId('goal')).toHaveText(/It takes 20 sites\.\s+No less will do/);
});

test('start from a raw SNaQ file', async ({ app, window }) => {
  const { page } = window;
  await window.example('Simulated sedges');
  await expect(window.button('All-paths PD')).toBeHidden();
  await window.button('Estimate lengths…').click();
  await page.getByLabel('Root on').selectOption('Stone sedge');
  await window.button("Use the example's gene trees").click();
  await expect(page.getByTestId('distances')).toContainText('30 gene trees');
  await page.getByLabel('Age of the root').fill('12');
  await window.button('Estimate lengths').click();
  await expect(window.proof).toHaveText('Proved optimal');
  await expect(window.list('Lines of the curve')).toHaveText([/%/, /%/, /%/]);
  await expect(window.button('All-paths PD')).toBeVisible();
  await picture(app, 'calibration');
  await window.button('Resample the genes').click();
  await expect(page.getByTestId('resampling')).toContainText('of 100 draws');
});
