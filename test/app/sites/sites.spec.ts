import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasShared, SHARED } from '../../support/shared';
import { expect, test } from '../window/window';

const SLOW = { timeout: 60_000 };

function siteUi({ page, button }) {
  return {
    count: page.getByRole('spinbutton', { name: 'Number of sites' }),
    chosen: page.getByTestId('chosen-site'),
    map: page.getByTestId('map'),
    dialog: page.getByRole('dialog'),
    selected: page.getByRole('group', { name: 'Selected sites' }),
    async add(app, path) {
      await button('Add data').click();
      await app.dialogs.willOpen(path);
      await button('Choose a file…').click();
    },
  };
}

/** How many pixels of the map's marks have the colour of a chosen site in the light theme. */
const chosenPixels = (map) =>
  map.locator('canvas[data-layer=marks]').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, i) => i % 4 === 0 && red === 0x0b && data[i + 1] === 0x75).length;
  });

test('the southern African files give the published optimum, a map and a PDF', async ({
  app,
  window,
  folder,
}) => {
  test.skip(!hasShared, 'needs ../shared');
  test.slow();
  const { page, button } = window;
  const ui = siteUi(window);
  const file = (name) => join(SHARED, 'practice', 'southern-africa-trees', name);
  await app.menu('theme-light');
  await app.open(file('tree.nwk'));
  await ui.add(app, file('sites-wide.csv'));
  await expect(page.getByTestId('sites-read')).toContainText(/365 sites .* of 1,393 names/, SLOW);
  await app.screenshot('sites-matrix');
  await button('Add sites').click();
  await expect(window.score).toHaveText('19,301.17982', SLOW);
  await expect(window.proof).toContainText('optimal', SLOW);
  await expect(page.getByTestId('reach')).toContainText('All sites together keep 99.6%');
  await expect(ui.map).toBeHidden();

  await ui.add(app, file('sa.json'));
  await button('Add shapes').click(SLOW);
  await expect(ui.map).toBeVisible(SLOW);
  await expect(page.getByTestId('scale-bar')).toHaveText(/ km$/);
  await expect(window.budget).toHaveAttribute('aria-busy', 'false', SLOW);
  expect((await ui.chosen.allTextContents()).sort()).toEqual(['v3846', 'v3918', 'v4189', 'v4740', 'v4936']);
  expect(await chosenPixels(ui.map)).toBeGreaterThan(5 * 60);
  await ui.chosen.first().click();
  await expect(page.getByTestId('without-it')).toContainText(/[Ww]ithout it[,.]/, SLOW);
  await app.screenshot('sites-africa');

  await app.dialogs.willSave(join(folder, 'africa.pdf'));
  await window.export('PDF');
  await expect(window.status.filter({ hasText: 'africa.pdf' })).toBeVisible({ timeout: 120_000 });
  expect(readFileSync(join(folder, 'africa.pdf'), 'latin1')).toMatch(/^%PDF/);
});

test('the example of sites is explored, changed, saved and opened again', async ({ app, window, folder }) => {
  test.slow();
  const { page, button, settled } = window;
  const ui = siteUi(window);
  await app.menu('theme-light');
  await window.example('Simulated geckos');
  await expect(ui.chosen).toHaveCount(12);
  await expect(window.list('Lines of the curve').filter({ hasText: 'Richest' })).toContainText('%');
  await expect(page.getByRole('progressbar')).toHaveCount(0, SLOW);
  await app.screenshot('sites');
  await button('Change what secures a species').click();
  await page.getByRole('radio', { name: 'One site' }).check();
  await button('Done').click();
  await ui.count.fill('5');
  await settled();
  const best = await window.score.textContent();
  await button('Verify exactly').click();
  await expect(page.getByTestId('verification')).toHaveClass(/good/);

  // The keys start at the first site of the list.
  await ui.map.press('ArrowDown');
  await ui.map.press('Enter');
  await expect(ui.selected).toContainText(await ui.chosen.first().textContent());
  const second = await ui.chosen.nth(1).textContent();
  await ui.chosen.nth(1).click();
  await expect(page.getByTestId('without-it')).toContainText(/[Ww]ithout it[,.]/);
  await ui.selected.getByRole('button', { name: 'Exclude' }).click();
  await expect(ui.chosen.getByText(second, { exact: true })).toHaveCount(0);
  await button('Undo').click();
  await expect(ui.chosen.nth(1)).toHaveText(second);

  const bar = await page.getByTestId('scale-bar').textContent();
  await ui.map.hover();
  for (let turn = 0; turn < 3; turn++) await page.mouse.wheel(0, -300);
  await expect(page.getByTestId('scale-bar')).not.toHaveText(bar);
  await button('Fit the map').click();
  await expect(page.getByTestId('scale-bar')).toHaveText(bar);

  // A species shows its sites, and can be made a condition.
  await ui.count.fill('0');
  await window.tab('Species');
  await button(/^Cape_gecko/).click();
  await button('Must be secured').click();
  await button('Raise to 1 site').click();
  await window.tab('Sites');
  await expect(page.getByTestId('site-count')).toHaveText(/^\s*[2-9] of 99 sites\s+hold Cape gecko/);
  await app.screenshot('sites-of-species');
  await button('Deselect').click();
  await window.enter('Cost of A9', '1,234');
  await app.screenshot('sites-table');

  await window.tab('My selection');
  await page.getByLabel('Names to add').fill('N3');
  await button('Add these sites').click();
  await expect(page.getByTestId('my-verdict')).toContainText('does not secure Cape gecko');
  await ui.count.fill('5');
  await page.getByRole('group', { name: 'What to choose' }).getByRole('button', { name: 'Species' }).click();
  await window.tab('Optimal set');
  // The one that must be kept, and five more.
  await expect(window.chosen).toHaveCount(6);
  await page.getByRole('group', { name: 'What to choose' }).getByRole('button', { name: 'Sites' }).click();
  await page.getByLabel('Colour the sites by').selectOption('endemism');
  await settled();
  const [score, chosen] = [await window.score.textContent(), await ui.chosen.allTextContents()];
  expect(Number(score)).toBeLessThanOrEqual(Number(best));

  await app.dialogs.willSave(join(folder, 'geckos.netpd'));
  await button('Save project').click();
  await expect(window.title).toHaveText('geckos.netpd');
  await button('Close file').click();
  await app.open(join(folder, 'geckos.netpd'));
  await expect(ui.chosen).toHaveText(chosen);
  await expect(window.score).toHaveText(score);
  await expect(page.getByLabel('Colour the sites by')).toHaveValue('endemism');
  await window.tab('Sites');
  await expect(page.getByLabel('Cost of A9')).toHaveValue('1,234');
});

test('point records are gridded or grouped, and sites with no cost are asked about', async ({
  app,
  window,
  write,
}) => {
  const { page, button } = window;
  const ui = siteUi(window);
  await window.open('((Aus_a:1,Aus_b:1):2,(Bus_c:2,Bus_d:2):1);');
  const records = [
    'Aus a,30.1,-20.1,Hill',
    'Aus b,30.7,-20.2,Hill',
    'Bus c,32.5,-21.5,Lake',
    'Bus c,,,Bog',
    'Cus e,31.5,-20.5,Bog',
  ];
  await ui.add(app, write('records.csv', ['species,longitude,latitude,notes', ...records].join('\n')));
  await window.enter('Cell size, degrees', '0,5');
  await expect(page.getByTestId('sites-read')).toContainText('4 sites');
  await expect(
    window.list('What was assumed or left out').filter({ hasText: 'coordinates' }).first(),
  ).toBeVisible();
  await expect(page.getByTestId('matched')).toContainText('3 of 4 names');
  await page.getByLabel('Sites are', { exact: true }).selectOption('Named by notes');
  await expect(page.getByTestId('sites-read')).toContainText('3 sites');
  await button('Add sites').click();
  await expect(ui.chosen.first()).toHaveText('Hill');
  await expect(page.getByTestId('reach')).toContainText('1 species is in no site');

  await ui.add(app, write('costs.csv', 'site,cost\nHill,10\nLake,4\n'));
  await button('Add table').click();
  await button('Money').click();
  await expect(window.budget).toContainText('No cost is given for Bog');
  await page.getByLabel('Leave them out').click();
  await window.enter('Money to spend', '5');
  await expect(ui.chosen).toHaveText(['Lake']);

  await window.tab('Sites');
  await button('Files').click();
  await button('Change…').first().click();
  await page.getByLabel('Sites are', { exact: true }).selectOption('Cells of a grid');
  await expect(ui.dialog.getByRole('alert')).toContainText('No site of the table of sites');
  await app.screenshot('sites-files');
  await button('Remove costs.csv').click();
  await window.enter('Cell size, degrees', '2');
  await expect(page.getByTestId('sites-read')).toContainText('2 sites');
  await button('Apply').click();
  await expect(window.list('Assumptions')).toContainText(['Sites are cells of 2°.']);
  await button('Files').click();
  await window
    .list('Files of the study')
    .filter({ hasText: 'What occurs where' })
    .getByLabel('Remove')
    .click();
  await button('Done').click();
  await expect(window.chosen).toHaveCount(2);
  await expect(page.getByRole('tab', { name: 'Sites' })).toBeHidden();
});
