import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FISH, oracle, simulated } from './fixtures';
import { expect, test } from './window';

const rowOf = (page, name) => page.getByRole('row').filter({ has: page.getByRole('rowheader', { name }) });

test('the table scores, sorts, searches and edits species', async ({ window }) => {
  const { page } = window;
  const truth = oracle(FISH);
  await window.open(FISH);
  await expect(window.chosen).toHaveCount(4);
  const chosen = await window.chosen.allTextContents();
  await window.tab('Species');
  for (const name of truth.species) {
    const other = chosen.includes(name) ? chosen.filter((one) => one !== name) : [...chosen, name];
    const change = truth.of(other) - truth.of(chosen);
    const cells = rowOf(page, name).getByRole('cell');
    const shown = async (column) => Number((await cells.nth(column).innerText()).replace('−', '-') || NaN);
    await expect.poll(() => shown(5)).toBeCloseTo(truth.of([name]), 2);
    await expect.poll(() => shown(6)).toBeCloseTo(change, 2);
  }

  await window.button('Alone').click();
  await window.button('Alone').click();
  await expect(page.getByRole('rowheader')).toHaveText(
    [...truth.species].sort((a, b) => truth.of([b]) - truth.of([a])),
  );
  await page.getByLabel('Search the table').fill('KE');
  await expect(page.getByRole('rowheader')).toHaveText(['Hake', 'Fluke']);

  await window.enter('Survival of Hake', '40%');
  await window.enter('Baseline of Fluke', '0,25');
  await expect(window.score).toHaveText(
    oracle(FISH, [
      { name: 'Hake', survival: '0.4' },
      { name: 'Fluke', baseline: '0.25' },
    ]).bestText(4),
  );
  await window.enter('Survival of Hake', '7');
  await expect(window.alert).toContainText('not between 0 and 1');
  await expect(page.getByLabel('Survival of Hake')).toHaveValue('0.4');
});

test('the table and the drawing share one selection, at 100,000 rows', async ({ window }) => {
  test.slow();
  const { page } = window;
  const newick = simulated(100_000, 0);
  const last = /(\w+):[^,]+$/.exec(newick)[1];
  await window.open(newick);
  await window.tab('Species');
  await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', '100001');
  expect(await page.getByRole('row').count()).toBeLessThan(50);

  await page.getByRole('region', { name: 'Network drawing' }).getByRole('searchbox').fill(last);
  await page.keyboard.press('Enter');
  await page.getByRole('application').press('Enter');
  const selected = page.getByRole('rowheader').getByRole('button', { pressed: true });
  await expect(selected).toHaveAttribute('title', last);
  await expect(selected).toBeInViewport();

  await selected.press('PageUp');
  await page.keyboard.press('Enter');
  await expect(selected).not.toHaveAttribute('title', last);
  await expect(page.getByRole('group', { name: 'Selected species' })).toContainText(
    await selected.textContent(),
  );
});

test('a table is previewed, corrected and imported, with no name dropped silently', async ({
  app,
  window,
  write,
}) => {
  const { page } = window;
  await window.open(FISH);
  const table =
    'Field plan\n\nTaxon;Aufwand;Survival\nasp;€1.200,50;90%\nBreem;300;80%\nEEL;2.000,00;50%\nZander;5;10%\n';
  await app.menu('import-species');
  await app.dialogs.willOpen(write('plan.csv', table));
  await window.button('Choose a file…').click();
  await expect(window.list('Unmatched names')).toContainText(['Breem', 'Zander']);
  await expect(page.getByLabel('Read Survival as')).toHaveValue('survival');
  await page.getByLabel('Read Aufwand as').selectOption('cost');
  await window.button('Use Bream').click();
  await window.button('Import 3 species').click();

  await expect(page.getByLabel('Cost of Asp')).toHaveValue(/^1200.50?$/);
  await window.button('Budget in money').click();
  await window.enter('Cost of each', '1');
  await window.enter('Money to spend', '1600');
  const rows = [
    { name: 'Asp', cost: '1200.5', survival: '0.9' },
    { name: 'Bream', cost: '300', survival: '0.8' },
    { name: 'Eel', cost: '2000', survival: '0.5' },
  ];
  await expect(window.score).toHaveText(oracle(FISH, rows).bestText('1600'));
  await window.notes.click();
  await expect(window.list('Notes').filter({ hasText: 'Zander' })).toHaveCount(1);
});

test('a chance of extinction is offered as 1 − baseline, and a name with an authority is suggested', async ({
  app,
  window,
  write,
}) => {
  const { page } = window;
  await window.open(FISH);
  await app.drop(write('risk.csv', 'id,Species,Baseline pext\n1,Asp,0.9\n2,Zander,0.5\n3,Bream (L.),0.25\n'));
  await expect(page.getByLabel('Read Baseline pext as')).toHaveValue('');
  await expect(window.button(/^Import \d/)).toBeDisabled();
  await expect(window.alert).toHaveCount(0);
  await window.button('Read as 1 − baseline').click();
  await expect(page.getByLabel('Read Baseline pext as')).toHaveValue('extinction');
  await window.button('Use Bream').click();
  await window.button('Import 2 species').click();
  await expect(page.getByLabel('Baseline of Asp')).toHaveValue('0.1');
  await expect(page.getByLabel('Baseline of Bream')).toHaveValue('0.75');
});

test('a template is saved, and a table comes from the clipboard or a drop', async ({
  app,
  window,
  write,
  folder,
}) => {
  const { page } = window;
  await window.open(FISH);
  await app.menu('import-species');
  await app.dialogs.willSave(join(folder, 'template.csv'));
  await window.button('Save a template…').click();
  await expect(window.status).toContainText('Saved template.csv');
  expect(readFileSync(join(folder, 'template.csv'), 'utf8')).toMatch(
    /species,cost,survival,baseline,status\r\nAsp,1,1,0,\r\nBream/,
  );

  const copy = (text) => app.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
  await copy('species\tcost\nAsp\tplenty\n');
  await window.button('Paste from clipboard').click();
  await expect(window.alert).toContainText('Line 2');
  await expect(window.button(/^Import \d/)).toBeDisabled();
  await copy('species\tcost\nAsp\t12\n');
  await window.button('Paste from clipboard').click();
  await window.button('Import 1 species').click();

  await app.drop(write('status.csv', 'species,status\nAsp,exclude\nCod,keep\n'));
  await window.button('Import 2 species').click();
  await expect(page.getByLabel('Status of Asp')).toHaveValue('exclude');
  await expect(page.getByLabel('Cost of Asp')).toHaveValue('12');
});
