import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hasShared, SHARED } from '../../support/shared';
import { lookInBothThemes } from '../window/look';
import { expect, test } from '../window/window';

const SLOW = { timeout: 90_000 };
const hasPoppler = spawnSync('pdftotext', ['-v']).error === undefined;

async function add({ app, window }, path) {
  await window.button('Add data').click();
  await app.dialogs.willOpen(path);
  await window.button('Choose a file…').click();
}

/** Exports the PDF, keeps it beside the screenshots, and checks its pages if they can be read. */
async function checkPdf({ app, window, folder }, name, check) {
  const path = join(folder, name);
  await app.dialogs.willSave(path);
  await window.export('PDF');
  await expect(window.status.filter({ hasText: name })).toBeVisible({ timeout: 120_000 });
  copyFileSync(path, join('test-results', 'screenshots', name));
  expect(readFileSync(path, 'latin1')).toMatch(/^%PDF/);
  test.skip(!hasPoppler, 'poppler is not installed');
  const pages = execFileSync('pdftotext', [path, '-'], { encoding: 'utf8' }).split('\f').slice(0, -1);
  expect(pages.length).toBeLessThanOrEqual(7);
  check(pages.map((page) => page.replace(/\s+/g, ' ')));
}

test('the southern African files give a plan with targets and reserves, and its PDF', async ({
  app,
  window,
  folder,
  write,
}) => {
  test.skip(!hasShared, 'needs ../shared');
  test.setTimeout(400_000);
  const { page, button } = window;
  const file = (name) => join(SHARED, 'practice', 'southern-africa-trees', name);
  await app.menu('theme-light');
  await app.open(file('tree.nwk'));
  await add({ app, window }, file('sites-wide.csv'));
  await page.getByRole('radio', { name: 'A share of its range' }).check(SLOW);
  await app.screenshot('plan-question');
  await button('Add sites').click(SLOW);
  // The known optimum of five cells under targets of 30%.
  await expect(window.score).toHaveText(/^9,872\.01207/, SLOW);
  await add({ app, window }, file('sa.json'));
  await button('Add shapes').click(SLOW);
  await add({ app, window }, file('redlist.csv'));
  await button(/^Import [\d,]+ species/).click(SLOW);

  // Every twelfth cell stands in for a reserve.
  const lines = readFileSync(file('sites-wide.csv'), 'utf8').trim().split('\n').slice(1);
  const reserves = lines.filter((_, i) => i % 12 === 0).map((line) => line.split(',')[0]);
  await window.tab('Optimal set');
  await button('Are any sites protected already?').click(SLOW);
  await app.dialogs.willOpen(write('reserves.txt', reserves.join('\n')));
  await button('Choose a list or table…').click();
  await expect(page.getByTestId('reserves')).toContainText('31 sites are already protected', SLOW);
  await app.screenshot('plan-reserves');
  await button('Done').click();
  await page.getByRole('spinbutton', { name: 'Number of sites' }).fill('40');
  await expect(page.getByRole('table', { name: 'The plan in stages' })).toContainText('All 40', SLOW);
  await expect(page.getByTestId('countries')).toContainText('in South Africa');
  await expect(page.getByTestId('chosen-site')).toHaveCount(0);
  await page.getByText(/species fall short of their targets/).click();
  await app.screenshot('plan-africa');
  const gain = (await page.getByTestId('gain').textContent()).trim();
  expect(gain).toMatch(
    /^Reserves avert [\d.]+% of the expected loss\. 40 more sites raise that to [\d.]+%\.$/,
  );
  await button('List the 40 sites').click();
  await expect(page.getByTestId('chosen-site')).toHaveCount(40);

  await checkPdf({ app, window, folder }, 'africa-plan.pdf', (pages) => {
    expect(pages[0]).toContain(gain.slice(0, -1));
    expect(pages[0]).toMatch(/in South Africa.*target is 30% of its range/);
    expect(pages.join()).toMatch(/All 40.*Range targets.*What the reserves miss/);
  });
});

test('the simulated geckos give a plan with targets and reserves, and its PDF', async ({
  app,
  window,
  folder,
}) => {
  test.slow();
  const { page, button } = window;
  const met = page.getByTestId('targets-met');
  await app.open(resolve('examples/simulated-geckos.nwk'));
  await add({ app, window }, resolve('examples/simulated-gecko-sites.csv'));
  await button('Add sites').click();
  await expect(window.list('Assumptions').filter({ hasText: 'One site secures a species' })).toBeVisible();
  await expect(button('Verify exactly')).toBeVisible();

  await button('Change what secures a species').click();
  await window.enter('Share of each range', '130');
  await expect(window.alert).toContainText('up to 100%');
  await window.enter('Share of each range', '30');
  await page.getByRole('spinbutton', { name: 'Number of sites' }).fill('12');
  await expect(met).toHaveText('12 of 20 species meet their targets');
  await expect(button('Verify exactly')).toBeHidden();
  await page.getByText('8 species fall short of their targets').click();
  await page.getByText('10 species are in no reserve').click();
  await lookInBothThemes(app, 'plan');

  // A species has its own target, and must meet it.
  await button('Give a species its own target').click();
  await button('Done').click();
  await window.enter('Target of Cape_gecko', '100%');
  await button(/^Cape_gecko/).click();
  await button('Must be secured').click();
  await expect(page.getByRole('row').filter({ hasText: 'Cape gecko' })).toContainText(/100%\s*met/);
  await lookInBothThemes(app, 'plan-species');
  await button('Deselect').click();

  await window.tab('Sites');
  await button('Reserves…').click();
  await page.getByLabel('Names of reserves').fill('N3, q5, Z99');
  await button('Mark these sites').click();
  await expect(page.getByTestId('reserves')).toContainText('10 sites are already protected');
  await expect(page.getByRole('dialog')).toContainText('No site is called Z99');
  await button('Done').click();
  await page.getByLabel('Status of A9').selectOption('Already protected');
  await expect(
    window.list('Assumptions').filter({ hasText: '11 sites are already protected' }),
  ).toBeVisible();
  await lookInBothThemes(app, 'plan-sites');

  await button('Goal').click();
  await expect(page.getByTestId('goal')).toContainText('No less will do');
  await expect(met).toHaveText('20 of 20 species meet their targets');
  await checkPdf({ app, window, folder }, 'gecko-plan.pdf', ([first]) => {
    expect(first).toMatch(/Reserves keep .* more sites raise that to .*meet every target.*No less will do/);
    expect(first).toContain('1 species has its own target; that of any other is 30% of its range');
  });
});
