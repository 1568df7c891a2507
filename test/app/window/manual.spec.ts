// Follows each task of the manual step by step, from files that come all at once or in the wrong order, and checks that
// every screen fits a small and a large window. With NETPD_PICTURES=1, each screen is saved in test-results/screenshots,
// where manual-*.png are the pictures of docs/images.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { asciiGrid, box, polygonsJson, WGS84_PRJ } from '../../support/simulated-maps';
import { SIMULATED_TREE, simulatedRecords } from '../../support/simulated-records';
import { simulateSplits, splitsNexus } from '../../support/simulated-splits';
import { lookAtBothSizes as look, WANTS_PICTURES } from './fit';
import { expect, test } from './window';

const example = (name) => resolve('examples', name);

test.beforeEach(async ({ app }) => {
  test.slow();
  await app.menu('theme-light');
  await app.resize(1024, 640);
});

/** Takes a picture for the manual, and then looks at the same screen at both sizes. */
async function picture(app, name, prepare = async () => {}) {
  if (!WANTS_PICTURES) return look(app, name);
  await app.resize(1440, 810);
  await prepare();
  await expect(app.page.getByRole('progressbar')).toHaveCount(0);
  for (const dismiss of (await app.page.getByRole('button', { name: 'Dismiss' }).all()).reverse())
    await dismiss.click({ timeout: 2000 }).catch(() => 'It has gone by itself.');
  await app.page.evaluate(() => document.activeElement.blur());
  await app.page.mouse.move(0, 0);
  await app.screenshot(`manual-${name}`);
  await look(app, name);
}

test('choose species from a network', async ({ app, window, folder, write }) => {
  await look(app, 'start');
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
  await window.tab('Species');
  await window.budget.getByRole('button', { name: 'Money' }).click();
  await expect(window.budget).toContainText('Choose what to do');
  await look(app, 'missing-costs');
  await app.page.getByRole('radio', { name: /^Use the median/ }).click();
  await expect(window.proof).toHaveText('Proved optimal');
  await app.resize(1280, 720);
  // The table has narrowed the drawing, whose axis still reaches the tips.
  const drawing = app.page.getByRole('region', { name: 'Network drawing' });
  const { x, width } = await drawing.boundingBox();
  const present = drawing.getByRole('img', { name: 'Axis of ages' }).getByText('0', { exact: true });
  await expect.poll(async () => (await present.boundingBox()).x).toBeLessThan(x + width);

  await window.button('Goal').click();
  await expect(app.page.getByTestId('goal')).toContainText('It takes');
  await window.tab('My selection');
  await window.button('Start from the chosen set').click();
  await expect(app.page.getByTestId('my-score')).toHaveText(await window.score.textContent());
  await look(app, 'goal-and-selection');
  await window.notes.click();
  await look(app, 'check');

  await app.dialogs.willSave(join(folder, 'daisies.pdf'));
  await window.button('Export').click();
  await look(app, 'export');
  await window.button(/^PDF/).click();
  await expect(window.status.last()).toContainText('Saved daisies.pdf', { timeout: 60_000 });
  await app.dialogs.willSave(join(folder, 'daisies.netpd'));
  await window.button('Save project').click();
  await expect(window.title).toHaveText('daisies.netpd');
  await app.menu('guide');
  await look(app, 'help');
});

test('start from the Red List', async ({ app, window, write }) => {
  const { page } = window;
  const table = readFileSync(example('highland-cycads.csv'), 'utf8').replace('Mist cycad', 'Mist cicad');
  await app.drop(write('categories.csv', table));
  await window.button('I have a tree').click();
  await expect(window.list('Files that wait for a tree')).toHaveCount(1);
  await look(app, 'table-before-tree');
  await app.drop(example('highland-cycads.nwk'));
  await expect(window.list('Unmatched names')).toHaveCount(1);
  await expect(page.getByLabel('Numbers')).toBeHidden();
  await expect(window.button('Save a template…')).toBeHidden();
  await picture(app, 'import');
  await window
    .list('Unmatched names')
    .getByRole('button', { name: /Mist cycad/ })
    .click();
  await window.button('Import 16 species').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await window.setCount(4);
  await expect(page.getByTestId('averted')).toHaveText('74.2%');
  await expect(page.getByTestId('list-gain')).toContainText('69.4%');
  await expect(page.getByTestId('stability')).toContainText('all four tables');
  await expect(window.list('Lines of the curve')).toHaveText([/%/, /%/, /%/, /%/]);
  await picture(app, 'red-list');
  await window.button('See the ranking').click();
  await expect(window.button('Save the ranking…')).toBeVisible();
  await look(app, 'ranking');
});

test('choose sites', async ({ app, window }) => {
  const { page } = window;
  const chosen = page.getByTestId('chosen-site');
  await app.drop(example('simulated-gecko-sites.csv'), example('simulated-geckos.nwk'));
  await expect(page.getByTestId('sites-read')).toContainText('99 sites');
  await page.getByRole('radio', { name: 'A share of its range' }).check();
  await look(app, 'sites-preview');
  await window.button('Add sites').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.getByRole('spinbutton', { name: 'Number of sites' }).fill('12');
  await expect(page.getByTestId('gain')).toHaveText(
    'Reserves keep 38.8% of the diversity. 12 more sites raise that to 87.8%.',
  );
  await expect(page.getByTestId('targets-met')).toHaveText('12 of 20 species meet their targets');
  await expect(window.list('Lines of the curve')).toHaveText([/87\.8%/, /%/, /%/, /%/]);
  await expect(chosen).toHaveCount(12);
  await picture(app, 'sites', () => window.button('Both').click());
  await page.getByText('8 species fall short of their targets').click();
  await expect(window.list('Species short of their targets').first()).toContainText('% held');
  await chosen.nth(2).click();
  await expect(page.getByTestId('without-it')).toContainText(/[Ww]ithout it[,.]/);
  await look(app, 'one-site');
  await window.button('Goal').click();
  await expect(page.getByTestId('goal')).toHaveText(/It takes 20 sites\.\s+No less will do/);
  await window.tab('Sites');
  await look(app, 'sites-table');
  // The narrowest common window in which the table stands beside the map.
  await app.resize(1280, 720);
  await expect(page.getByTestId('map')).toBeVisible();
  await expect(page.getByRole('columnheader', { name: 'Endemism' })).toBeInViewport({ ratio: 0.99 });
  await window.tab('Species');
  await look(app, 'targets-table');
  // The table has taken the drawing's place, and a search brings the drawing back.
  await app.menu('find');
  await expect(page.getByRole('region', { name: 'Network drawing' }).locator('input:focus')).toBeVisible();
});

test('start from a raw SNaQ file', async ({ app, window }) => {
  const { page } = window;
  await app.drop(example('simulated-sedge-genes.tre'), example('simulated-sedges.nwk'));
  await page.getByLabel('Root on').selectOption('Stone sedge');
  await expect(page.getByTestId('distances')).toContainText('30 gene trees');
  await page.getByLabel('Age of the root').fill('12');
  await look(app, 'gene-trees');
  await window.button('Estimate lengths').click();
  await expect(window.proof).toHaveText('Proved optimal');
  await expect(window.list('Lines of the curve')).toHaveText([/%/, /%/, /%/]);
  await expect(window.button('All-paths PD')).toBeVisible();
  await picture(app, 'calibration');
  await window.button('Resample the genes').click();
  await expect(page.getByTestId('resampling')).toContainText('of 100 draws');
});

test('use rasters and a map of reserves', async ({ app, window, write }) => {
  const { page } = window;
  const rasters = ['Aus_bus', 'Aus_cus', 'Dus_eus', 'Dus_fus'].flatMap((name, i) => {
    const isIn = (row, column) => Math.hypot(row - 6 - i, column - 5 - 4 * i) < 5.5;
    const rows = Array.from({ length: 16 }, (_, row) =>
      Array.from({ length: 24 }, (_, column) => Number(isIn(row, column))),
    );
    return [
      write(`${name}.asc`, asciiGrid(rows, { west: 18, south: -34, size: 0.5 })),
      write(`${name}.prj`, WGS84_PRJ),
    ];
  });
  await app.drop(
    write('wdpa.geojson', polygonsJson([{ WDPAID: 1, STATUS: 'Designated' }, box(20, -30, 21, -29)])),
    ...rasters,
    write('tree.nwk', '((Aus_bus:1,Aus_cus:1):4,(Dus_eus:3,Dus_fus:3):2);'),
  );
  await expect(page.getByTestId('sites-read')).toContainText('4 of 4 names matched');
  await look(app, 'rasters-preview');
  await window.button('Add sites').click();
  await expect(page.getByTestId('sites-read')).toContainText('Already protected: 4 of');
  await window.button('Add reserves').click();
  await expect(page.getByTestId('gain')).toBeVisible();
  await look(app, 'rasters');
  await window.button('Files').click();
  await expect(window.list('Files of the study')).toHaveCount(3);
  await look(app, 'files');
});

test('use a split network', async ({ app, window, write }) => {
  await app.drop(write('mice.nex', splitsNexus(simulateSplits(24, 60, 1))));
  await expect(window.proof).toHaveText('Proved optimal');
  await look(app, 'splits');
  await window.button('Change the outgroup').click();
  await window.enter('Outgroup', 't7');
  await expect(window.budget).toContainText('rooted on t7');
});

test('start without a tree', async ({ app, window, write }) => {
  const { page } = window;
  await app.drop(write('records.csv', simulatedRecords()));
  await expect(window.button(/^Build/)).toBeVisible();
  await look(app, 'taxonomy-offer');
  await window.button('Build the tree').click();
  await window.button(/^Import/).click();
  await window.button('Add sites').click();
  await expect(page.getByTestId('map')).toBeVisible();
  await expect(window.budget).toContainText('The tree is taxonomy');
  await look(app, 'taxonomy');
  await app.drop(write('published.nwk', SIMULATED_TREE));
  await expect(page.getByTestId('replacement')).toContainText('17 of your 18 species');
  await look(app, 'replace-tree');
  await window.button('Replace the tree').click();
  await expect(window.title).toHaveText('published.nwk');
});
