import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasShared, SHARED } from '../../support/shared';
import { expect, test } from './window';

const practice = (path: string) => join(SHARED, 'practice', path);
const cellsOf = (page, name) =>
  page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name }) })
    .getByRole('cell');

test('goes from the cycad tree and its categories to a PDF', async ({ app, window, folder }) => {
  test.skip(!hasShared, 'There is no ../shared folder.');
  const { page } = window;
  await app.open(practice('cycads/tree.nwk'));
  await window.setCount(20);
  await app.drop(practice('cycads/redlist.csv'));
  await expect(page.getByLabel('Read RL_2014 as')).toHaveValue('category');
  await app.screenshot('cycads-import');
  await window.button(/^Import \d+ species/).click();

  await expect(page.getByTestId('averted')).toHaveText(/^3[12]\.\d%$/);
  // The expected losses and the highest scores are those of practice/reference.tsv.
  await expect(window.budget).toContainText('of 460.2');
  await expect(window.proof).toHaveText('Proved optimal');
  await expect(window.list('Assumptions')).toContainText([/\d+ species of unknown risk .* count as VU/]);
  await expect(page.getByTestId('list-gain')).toContainText('EDGE2 list');
  await expect(page.getByTestId('stability')).toContainText('of the 20 stay chosen');
  await app.screenshot('cycads');
  await window.button('See the ranking').click();
  await expect(page.getByRole('rowheader').first()).toHaveText('Microcycas calocoma');
  await expect(cellsOf(page, 'Microcycas_calocoma').nth(3)).toHaveText('28.54');
  await window.button('ED').click();
  await expect(page.getByRole('rowheader').first()).toHaveText('Stangeria eriopus');
  await window.button('Change the chances').click();
  await page.getByLabel('Table of chances').selectOption('iucn500');
  await expect(window.budget).toContainText('of 617.1');

  await app.dialogs.willSave(join(folder, 'cycads.pdf'));
  await window.export('PDF');
  await expect(window.status.last()).toContainText('Saved cycads.pdf');
  expect(readFileSync(join(folder, 'cycads.pdf'), 'latin1')).toMatch(/^%PDF-/);
});

test('goes from 4,510 mammals and a short regional list to an answer', async ({ app, window, write }) => {
  test.skip(!hasShared, 'There is no ../shared folder.');
  const { page } = window;
  const [header, ...rows] = readFileSync(practice('edge2-mammals/edge-species-by-country.csv'), 'utf8').split(
    '\n',
  );
  const regional = rows.filter((row) => row.includes(',Madagascar,'));
  await app.open(join(SHARED, 'networks/plain-trees/mammals-bininda-emonds2007.newick'));
  await expect(window.proof).toBeVisible();
  await app.drop(write('madagascar.csv', [header, ...regional].join('\n')));
  await expect(page.getByLabel('Study only the listed species')).toBeChecked();
  const matched = Number(/^\d+/.exec(await page.getByTestId('matched').innerText())[0]);
  expect(matched).toBeGreaterThan(20);
  await app.screenshot('mammals-import');
  await window.button(`Import ${matched} species`).click();

  await expect(window.list('Assumptions').first()).toContainText(`${matched} of the file's 4,510 species`);
  await window.settled();
  await expect(window.proof).toHaveText('Proved optimal');
  await expect(window.chosen).toHaveCount(5);
  for (const name of await window.chosen.allInnerTexts())
    expect(regional.join()).toContain(name.replace(' ', '_'));
  await app.screenshot('mammals');
  await window.button('Undo').click();
  await expect(window.list('Assumptions')).toHaveCount(0);
});

test('the example is edited, narrowed, ranked, saved and reopened', async ({ app, window, folder }) => {
  const { page } = window;
  const averted = page.getByTestId('averted');
  await window.example('Highland cycads');
  await expect(page.getByTestId('list-gain')).toContainText(/This set averts\s+[\d.]+%/);
  await expect(window.list('Assumptions')).toContainText(['(1 DD) counts as VU']);
  await window.button('Change the chances').click();
  await page.getByLabel('Unassessed species count as').selectOption('CR');
  await window.tab('Species');
  await expect(page.getByLabel('Baseline of Scree cycad')).toHaveAttribute('placeholder', '0.03');
  await page.getByLabel('Red List of Mist cycad').selectOption('EX');
  await expect(window.list('Assumptions')).toContainText(['1 species is extinct']);
  await window.button(/^Relict cycad/).click();
  await window.button('Leave out of the study').click();
  await expect(page.getByTestId('species-count')).toHaveText('15 species');

  await window.button('Ranking').click();
  await page.getByLabel('100 draws of the chances').check();
  await expect(cellsOf(page, 'Gorge cycad').nth(4)).toHaveText(/^[\d.]+–[\d.]+$/);
  await app.dialogs.willSave(join(folder, 'ranking.csv'));
  await window.button('Save the ranking…').click();
  await expect(window.status).toContainText('Saved ranking.csv');
  const ranking = readFileSync(join(folder, 'ranking.csv'), 'utf8');
  expect([/edge2/i.test(ranking), ranking.includes('Gorge cycad'), ranking.includes('Relict')]).toEqual([
    true,
    true,
    false,
  ]);

  await window.settled();
  const [share, assumed] = [await averted.innerText(), await window.list('Assumptions').first().innerText()];
  await app.dialogs.willSave(join(folder, 'plan.netpd'));
  await app.menu('save');
  await expect(window.title).toHaveText('plan.netpd');
  await app.menu('close');
  await app.open(join(folder, 'plan.netpd'));
  await expect(averted).toHaveText(share);
  await expect(window.list('Assumptions')).toContainText([assumed, 'counts as CR']);
  await window.button('Change the scope').click();
  await window.button('Bring back Relict cycad').click();
  await expect(page.getByTestId('scope')).toHaveText('All 16 species');
  await expect(averted).not.toHaveText(share);
});

test('names are matched by binomial, by hand and by a table, at import and later', async ({
  app,
  window,
  write,
}) => {
  const { page } = window;
  const matched = page.getByTestId('matched');
  await window.open(
    '(((Aloe_alba_K12:1,Aloe_alba_K77:1):2,Aloe_rubra_K3:3):1,((Ficus_nana_B1:2,Ficus_alta_B2:2):1,T9:3):1,Pinus_una:9);',
  );
  await app.drop(
    write('list.csv', 'species,category\nAloe alba,CR\nAloe rubra,LC\nUrostigma nanum,EN\nOlea rara,NT\n'),
  );
  await expect(matched).toContainText('0 of 4');
  await window.button('Match by binomial').click();
  await expect(matched).toContainText('1 of 4');
  await app.screenshot('names');
  await window.button('Keep only Aloe alba K77').click();
  await expect(matched).toContainText('2 of 4');
  await expect(page.getByLabel('Study only the listed species')).not.toBeChecked();
  await window.button('Import 2 species').click();
  await expect(window.list('Assumptions').first()).toContainText("6 of the file's 7");

  await window.tab('Species');
  await window.button('Names…').click();
  await page.getByLabel('Find the tip of Urostigma nanum').fill('nana');
  await window.button('Use Ficus nana B1').click();
  await expect(matched).toContainText('3 of 4');
  await window.button('Reopen Aloe alba').click();
  await window.button('Give to all 2').click();
  await expect(window.list('Settled names')).toHaveCount(2);
  await window.button('Show them').click();
  await app.screenshot('names-later');
  await window.button('Done').click();
  await expect(page.getByLabel('Red List of Aloe_alba_K12')).toHaveValue('CR');
  await expect(page.getByLabel('Red List of Ficus_nana_B1')).toHaveValue('EN');

  await app.drop(write('names.csv', 'label,name\nT9,Olea rara\n'));
  await page.getByLabel('Read the file as').selectOption('names');
  await window.button('Use 1 name').click();
  await expect(page.getByLabel('Red List of Olea rara')).toHaveValue('NT');

  await window.button('Scope…').click();
  for (const name of ['Aloe rubra K3', 'Aloe alba K12']) {
    await page.getByLabel('Find a species of the clade').fill(name);
    await page.keyboard.press('Enter');
  }
  await expect(page.getByTestId('scope')).toHaveText('3 of 7 species');
});
