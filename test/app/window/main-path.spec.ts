import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatScore } from '../../../src-core/base/words/numbers';
import { hasShared, SHARED } from '../../support/shared';
import { FISH, oracle, tangled } from './fixtures';
import { expect, test } from './window';

test('opens a file, follows k, picks a blob, exports, and survives a broken file', async ({
  app,
  window,
  write,
  folder,
}) => {
  const truth = oracle(FISH);
  await window.open(FISH);
  await expect(window.score).toHaveText(truth.bestText(4));
  await expect(window.proof).toHaveText('Proved optimal');

  await window.page.getByRole('slider', { name: 'Budget' }).press('ArrowLeft');
  await expect(window.count).toHaveValue('3');
  await expect(window.score).toHaveText(truth.bestText(3));
  const names = await window.chosen.allTextContents();
  expect(formatScore(truth.of(names))).toBe(truth.bestText(3));

  await window.tab('Structure');
  await expect(window.page.getByRole('tabpanel').getByRole('definition')).toHaveText(['8', '2', '1', '2']);
  const drawing = window.page.getByRole('application');
  const unlit = await drawing.screenshot();
  await window.list('Blobs').filter({ hasText: '1 reticulation, 3 species' }).click();
  await expect(window.list('Blobs').getByRole('button', { pressed: true })).toContainText(
    'Fluke, Gar and Hake',
  );
  await expect.poll(async () => unlit.equals(await drawing.screenshot())).toBe(false);

  await app.dialogs.willSave(join(folder, 'out.html'));
  await window.export('Web page');
  await expect(window.status).toContainText('Saved out.html');
  expect(readFileSync(join(folder, 'out.html'), 'utf8')).toContain(truth.bestText(3));

  await app.open(write('broken.nwk', '((Asp:1,Bream:2):1,\n(Cod:1,Dab:x):1);'));
  await expect(window.alert).toContainText(/broken.nwk could not be opened.\s*Line 2, column \d+/);
  await expect(window.title).toHaveText('fish.nwk');
  await window.setCount(5);
  await expect(window.score).toHaveText(truth.bestText(5));
});

test('a long search can be stopped, taken up again, and replaced', async ({ window }) => {
  await window.open(tangled());
  await window.count.fill('15');
  await expect(window.chosen).toHaveCount(15);
  await window.button('Stop').click();
  await expect(window.proof).toHaveText(/^Within [\d.]+% of the best possible$/);
  await expect(window.page.getByRole('tab', { selected: true })).toHaveText('Best so far');
  const before = Number(await window.score.textContent());

  await window.button('Keep searching').click();
  await expect(window.proof).toHaveText('Searching…');
  await window.button('Stop').click();
  await window.settled();
  expect(Number(await window.score.textContent())).toBeGreaterThanOrEqual(before);

  await window.button('Keep searching').click();
  await window.setCount(0);
  await expect(window.proof).toHaveText('Proved optimal');
  await expect(window.score).toHaveText('0');
});

test('gives the known optima of the third Xiphophorus network', async ({ app, window }) => {
  test.skip(!hasShared, 'There is no ../shared folder.');
  await app.open(join(SHARED, 'networks/phylonetworks/xiphophorus-calibrated-h0-h1-h3.tre'));
  await window.page.getByRole('combobox', { name: 'Network' }).selectOption({ index: 2 });
  for (const [k, score] of [
    [4, '74.26643016'],
    [5, '90.97984672'],
  ] as const) {
    await window.setCount(k);
    await expect(window.score).toHaveText(score);
    await expect(window.proof).toHaveText('Proved optimal');
    await expect(window.chosen).toHaveCount(k);
  }
  await app.screenshot('xiphophorus');
});

test('opens by drop, from the recent list, by paste and from every example', async ({
  app,
  window,
  write,
}) => {
  await app.drop(write('dropped.nwk', FISH));
  await expect(window.title).toHaveText('dropped.nwk');
  await window.button('Close file').click();
  await window.list('Recent files').filter({ hasText: 'dropped.nwk' }).click();
  await expect(window.score).toHaveText(oracle(FISH).bestText(4));

  await app.menu('paste-network');
  await window.page.getByLabel('Network text').fill('((A:1,B:2):1,C:4');
  await window.button('Open network').click();
  await expect(window.alert).toContainText('Line 1');
  await window.page.getByLabel('Network text').fill('((A:1,B:2):1,C:4);');
  await window.button('Open network').click();
  await expect(window.chosen).toHaveText(['C', 'B']);
  await expect(window.alert).toHaveCount(0);

  await app.menu('close');
  await expect(window.list('Examples').first()).toBeVisible();
  for (const example of await window.list('Examples').all()) {
    // That one is there to show how lengths are estimated, so it opens without them.
    const lacksLengths = (await example.textContent()).includes('gene trees');
    await example.click();
    if (lacksLengths) await expect(window.button('Estimate lengths…')).toBeVisible();
    else await expect(window.proof).toHaveText('Proved optimal');
    await app.menu('close');
  }
});

test('Structure says what level means, and opens the example that shows it', async ({ window }) => {
  await window.open(FISH);
  await window.tab('Structure');
  await expect(window.page.getByRole('tabpanel')).toContainText('even at level 1');
  await window.button('Open an example').click();
  await expect(window.title).toHaveText('alpine-butterflies.nwk');
  await expect(window.chosen).toContainText(['Glacier ringlet']);
});
