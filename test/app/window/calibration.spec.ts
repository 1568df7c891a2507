import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasShared, SHARED } from '../../support/shared';
import { lookInBothThemes } from './look';
import { expect, test } from './window';

const polemonium = (path: string) => join(SHARED, 'practice/polemonium', path);
const lengthsOf = (page) => page.getByRole('region', { name: 'Branch lengths' });

test('goes from the raw Polemonium network to a calibrated report', async ({ app, window, folder }) => {
  test.skip(!hasShared, 'There is no ../shared folder.');
  test.slow();
  const { page } = window;
  const lengths = lengthsOf(page);
  await app.open(polemonium('polemonium_network_fromSNaQ.phy'));
  await page.getByRole('radio', { name: /^Extend the tips Recommended/ }).check();
  await expect(window.proof).toHaveText('Proved optimal');
  await expect(window.list('Assumptions')).toContainText('coalescent units');
  await expect(page.getByTestId('length-rules')).toContainText('choose different species');
  await lookInBothThemes(app, 'placeholders');

  await app.drop(polemonium('polemonium_geneticpairwisedistances.csv'));
  await expect(page.getByTestId('distances')).toContainText('A matrix of distances');
  await expect(window.button('Estimate lengths')).toBeDisabled();
  await page.getByLabel('Root on').selectOption('I26282 JR137 Polemonium micranthum');
  await app.screenshot('polemonium-matrix');
  await window.button('Estimate lengths').click();
  // The figures of Bastide et al. (2018) and practice/reference.tsv.
  await expect(lengths).toContainText('0.018177');
  await expect(lengths).toContainText('The sum of squares is 0.000184702.');
  await expect(lengths).toContainText('3 ages that the data do not determine');
  await expect(window.button('Resample the genes')).toHaveCount(0);
  await expect(window.list('Assumptions')).toHaveCount(0);

  await window.button('Change the estimate').click();
  await app.dialogs.willOpen(polemonium('gene-trees'));
  await window.button('Choose a folder…').click();
  await expect(page.getByTestId('distances')).toContainText('19 gene trees');
  await window.button('Estimate lengths').click();
  await expect(lengths).toContainText('18 of 19');
  await page.getByText('1 gene left out').click();
  await expect(window.list('Genes left out')).toContainText('has a rate under a tenth of the median');
  await page.getByText('The 5 pairs that fit worst').click();
  await app.screenshot('polemonium-fit');
  await window.button('Resample the genes').click();
  await expect(page.getByTestId('resampling')).toContainText('of 100 draws');
  await app.screenshot('polemonium-resampled');

  await app.dialogs.willSave(join(folder, 'report.html'));
  await window.export('Web page');
  await expect(window.status.last()).toContainText('Saved report.html');
  const report = readFileSync(join(folder, 'report.html'), 'utf8');
  expect(report).toContain('estimated from 18 gene trees');
  expect(report).toContain('Bastide');
});

test('the sedges get lengths that are undone, go stale, and are saved', async ({ app, window, folder }) => {
  test.slow();
  const { page } = window;
  const lengths = lengthsOf(page);
  await window.example('Simulated sedges');
  await lookInBothThemes(app, 'no-lengths');
  await window.button('How it works').click();
  await expect(page.getByRole('heading', { name: 'Start from a raw SNaQ file' })).toBeVisible();
  await page.keyboard.press('Escape');

  await window.button('Estimate lengths…').click();
  await page.getByLabel('Root on').selectOption('Stone sedge');
  await window.button("Use the example's gene trees").click();
  await expect(page.getByTestId('distances')).toContainText('30 gene trees');
  await page.getByLabel('Age of the root').fill('12,5');
  await lookInBothThemes(app, 'estimate');
  await window.button('Estimate lengths').click();
  await expect(window.proof).toHaveText('Proved optimal');
  await expect(lengths).toContainText('12.5 Myr');
  await expect(window.budget).toContainText('Myr');
  await expect(lengths.getByRole('img')).toBeVisible();
  await lookInBothThemes(app, 'calibration');
  const score = await window.score.textContent();
  await window.button('Resample the genes').click();
  await expect(page.getByTestId('resampling')).toContainText('of 100 draws');
  await lookInBothThemes(app, 'resampled');

  // The root and the lengths came as one step.
  await window.button('Undo').click();
  await expect(window.budget).toContainText('Some branches have no length');
  await expect(window.button('Name an outgroup')).toBeVisible();
  await window.button('Redo').click();
  await expect(window.score).toHaveText(score);

  await window.enter('Outgroup', 'Fern sedge');
  await expect(lengths).toContainText('out of date');
  await expect(window.score).toHaveCount(0);
  await app.screenshot('stale');
  await window.button('Undo').click();
  await expect(window.score).toHaveText(score);

  await app.dialogs.willSave(join(folder, 'dated.nwk'));
  await window.button('Save as extended Newick…').click();
  await expect(window.status.last()).toContainText('Saved dated.nwk');
  expect(readFileSync(join(folder, 'dated.nwk'), 'utf8')).toContain('Stone_sedge:12.5');
  await app.dialogs.willSave(join(folder, 'sedges.netpd'));
  await window.button('Save project').click();
  await expect(window.title).toHaveText('sedges.netpd');
  await window.button('Close file').click();
  await app.open(join(folder, 'sedges.netpd'));
  await expect(window.score).toHaveText(score);
  await window.notes.click();
  // The plot needs the gene trees, which the project holds.
  await expect(lengths.getByRole('img').locator('circle:not(.marked)')).toHaveCount(45);
});

test('bad data change nothing, and individuals stand for their species', async ({ app, window, write }) => {
  const { page } = window;
  const give = async (name, text) => {
    await app.dialogs.willOpen(write(name, text));
    await window.button('Choose files…').click();
  };
  await window.open('((Asp:1,Bream:1):1,Cod:2);');
  await window.notes.click();
  await window.button('Estimate lengths…').click();
  await give('negative.csv', ',Asp,Bream,Cod\nAsp,0,-2,6\nBream,-2,0,6\nCod,6,6,0\n');
  await expect(window.alert).toContainText(/negative/i);
  await give('bare.tre', '((Asp,Bream),Cod);');
  await expect(window.alert).toContainText('lengths');

  await give('genes.tre', '((Asp:1,Bream:1):4,((Cod1:1,Cod_b:3):2,Codling:9):1);');
  await window.button('Estimate lengths').click();
  await expect(window.alert).toContainText('no distance to any other');
  await expect(window.button('Undo')).toBeDisabled();
  await app.screenshot('individuals');
  await window.button('Count as individuals').click();
  await expect(page.getByTestId('matched')).toHaveText('4 of 5 names match the network');
  // A tip that has individuals can take more.
  await page.getByLabel('Find the tip of Codling').fill('asp');
  await expect(window.button('Use Asp')).toBeVisible();
  await window.button('Estimate lengths').click();
  // Cod lies 9 and 11 from the others, so the root is 5 old, and Cod with either keeps 10.
  await expect(window.score).toHaveText('10');
  await expect(lengthsOf(page)).toContainText('several individuals');
});
