import { readFileSync } from 'node:fs';
import { expect, test } from './window';

test('goal, headline and curve share a measure, and the column stays calm in a small window', async ({
  app,
  window,
  write,
}) => {
  const { page, button } = window;
  await app.menu('theme-light');
  await app.resize(1024, 640);
  await window.example('Simulated geckos');
  const names = readFileSync('examples/simulated-geckos.nwk', 'utf8').match(/(?<=[(,])[A-Z]\w+/g) ?? [];
  const rows = [...names, 'Absent_gecko'].map(
    (name, i) => `${name},${['LC', 'VU', 'LC', 'EN', 'DD'][i % 5]}`,
  );
  await button('Add data').click();
  await app.dialogs.willOpen(write('red-list.csv', `species,category\n${rows.join('\n')}\n`));
  await button('Choose a file…').click();
  await button(/^Import \d+ species/).click();
  await expect(page.getByTestId('averted')).toBeVisible();
  await window.settled();
  await expect(window.list('Assumptions').last()).toBeInViewport({ ratio: 1 });
  await expect(window.budget.getByRole('heading', { name: 'Loss averted against budget' })).toBeInViewport();
  await expect(page.getByRole('list', { name: 'Chosen sites' }).locator('.tag').first()).toBeVisible({
    timeout: 60_000,
  });
  await expect(window.list('Chosen sites').first()).toHaveText(/^[^%]*%[^%]*$/);
  await app.screenshot('calm-budget');

  await button('Goal').click();
  const aim = page.getByRole('combobox', { name: 'Goal', exact: true });
  await aim.selectOption('loss');
  await window.enter('Loss to avert', '70');
  await expect(page.getByTestId('averted')).toHaveText(/^7\d(\.\d)?%$/);
  await expect(window.budget.getByRole('heading', { name: 'Loss averted against budget' })).toBeAttached();
  await window.settled();
  await expect(window.proof).toBeInViewport();
  await app.screenshot('calm-goal');
  await aim.selectOption('diversity');
  await window.enter('Diversity to keep', '97');
  await expect(page.getByTestId('averted')).toHaveCount(0);
  await expect(page.getByTestId('share')).toHaveText(/^97(\.\d)?%$/);
  await expect(window.budget.getByRole('heading', { name: 'Diversity against budget' })).toBeAttached();

  await expect(window.notes).toHaveText(/1 warning/);
  await window.notes.click();
  await expect(window.list('Notes').first()).toContainText('Absent_gecko');
  await expect(window.list('Notes').and(page.locator('.warning'))).toHaveCount(1);
  await app.screenshot('calm-notes');
  await window.notes.click();

  await window.tab('Species');
  await button('Ranking').click();
  await expect(page.locator('td.rank').first()).toHaveText('1');
  await expect(page.locator('td.edge2').first()).toBeInViewport();
  await app.screenshot('calm-ranking');
});
