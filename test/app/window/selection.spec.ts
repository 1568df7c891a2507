import { formatScore } from '../../../src-core/base/words/numbers';
import { drawn } from '../drawing/canvas';
import { FISH, oracle } from './fixtures';
import { expect, test } from './window';

const truth = oracle(FISH);

test('my selection is held against the optimum, improved by a swap and completed', async ({ window }) => {
  const { page } = window;
  const mine = () =>
    window
      .list('My species')
      .allInnerTexts()
      .then((names) => names.map((name) => name.trim()));
  await window.open(FISH);
  await window.tab('My selection');
  await page.getByLabel('Names to add').fill('cod, DAB\nGarr');
  await window.button('Add these species').click();
  await window.button('Use Gar').click();
  await expect(page.getByTestId('my-score')).toHaveText(formatScore(truth.of(['Cod', 'Dab', 'Gar'])));
  await expect(page.getByTestId('my-optimum')).toHaveText(truth.bestText(3));

  await window
    .button(/^Swap (Cod|Dab) for Eel/)
    .first()
    .click();
  await expect(page.getByTestId('my-score')).toHaveText(formatScore(truth.of(['Cod', 'Eel', 'Gar'])));

  const kept = (await mine()).map((name) => ({ name, status: 'keep' as const }));
  await window.setCount(5);
  await window.button('Complete optimally to 5 species').click();
  await expect(page.getByTestId('my-score')).toHaveText(oracle(FISH, kept).bestText(5));

  await window.setCount(2);
  await window.button('Complete optimally to 2 species').click();
  await expect(window.alert).toContainText('Raise the budget to at least 5');

  await window.button('Clear').click();
  await window.button('Start from the chosen set').click();
  await expect(page.getByTestId('my-verdict')).toContainText('Your selection is optimal');
});

test('species picked in the drawing go in and out of my selection', async ({ window }) => {
  await window.open(FISH);
  await window.settled();
  await window.tab('My selection');
  await expect.poll(async () => (await drawn(window.page)).rows).toHaveLength(8);
  const [{ label, x, y }] = (await drawn(window.page)).rows;
  await window.page.mouse.click(x, y);
  await expect(window.list('My species')).toHaveText([label]);
  await window.page.mouse.click(x, y);
  await expect(window.list('My species')).toHaveCount(0);
});
