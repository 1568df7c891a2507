import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../window/window';

const fault = (name) => join('test', 'faults', name);
const treeOf = (folder) => readFileSync(fault(`${folder}/tree.nwk`), 'utf8');

async function add(app, { button }, path) {
  await button('Add data').click();
  await app.dialogs.willOpen(path);
  await button('Choose a file…').click();
}

const copy = (write, name) => write(name.split('/')[1], readFileSync(fault(name), 'utf8'));

test('a question stands beside the answer until it is answered', async ({ app, window, write }) => {
  const { page, button } = window;
  const assumptions = page.getByRole('list', { name: 'Assumptions' });
  await window.open(treeOf('sheets'));
  await add(app, window, copy(write, 'sheets/03-block-and-plot.csv'));
  await expect(page.getByTestId('sites-read')).toHaveText(
    '4 sites from the columns "Block" and "plot"; 5 records; 5 of 5 names matched.',
  );
  await app.screenshot('reading-question');
  await button('Add sites').click();
  await expect(assumptions).toContainText('more than one "Block"');
  await app.screenshot('reading-warning');

  await button('Settle how the sites are read').click();
  await expect(page.getByLabel('Read plot as')).toHaveValue('site-part');
  await button('Name sites by "plot" alone').click();
  await expect(page.getByLabel('Read plot as')).toHaveValue('site');
  await button('Apply').click();
  await expect(assumptions).toContainText('2 sites from the column "plot"');
  await expect(assumptions).not.toContainText('more than one');
});

test('an error offers to leave out its column or row', async ({ app, window, write }) => {
  const { page, button } = window;
  await window.open(treeOf('sheets'));
  await add(
    app,
    window,
    write('slip.csv', 'site,Aus_alba,Bus_cana,Cus_elata\nA,1,0,0\nB,0,1,1\nC,1,1,lots\n'),
  );
  await expect(page.getByRole('alert')).toContainText('In the column "Cus_elata"');
  await app.screenshot('reading-error');
  await button('Leave out line 4').click();
  await expect(page.getByTestId('sites-read')).toContainText('2 sites');
  await page.getByLabel('Read line 4').check();
  await button('Leave out the column "Cus_elata"').click();
  await expect(page.getByTestId('sites-read')).toContainText(
    '3 sites from the column "site"; 4 records; 2 of 2',
  );
});

test('records marked as extinct are left out, and can be taken back', async ({ app, window, write }) => {
  const { page } = window;
  await window.open(treeOf('exports'));
  await add(app, window, copy(write, 'exports/iucn-points.csv'));
  await expect(page.getByTestId('sites-read')).toContainText('3 records');
  await app.screenshot('reading-marks');
  await page.getByLabel('Leave out 3 records marked as extinct').uncheck();
  await expect(page.getByTestId('sites-read')).toContainText('6 records');
});

test("the user's own words become Red List categories", async ({ app, window, write }) => {
  const { page, button } = window;
  await window.open(treeOf('sheets'));
  await add(app, window, copy(write, 'sheets/14a-threatsearch-words.csv'));
  await expect(button('Import 5 species')).toBeDisabled();
  await page.getByLabel('“Threatened” means').selectOption('VU, Vulnerable');
  await app.screenshot('reading-categories');
  await page.getByLabel('“Not Threatened” means').selectOption('LC, Least Concern');
  await button('Import 5 species').click();
  await expect(page.getByRole('list', { name: 'Assumptions' })).toContainText('"Threatened" as VU');
});
